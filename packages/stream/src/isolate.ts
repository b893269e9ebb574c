import { decodeAttributes, isElement, releaseInput, type Element } from '@joyquery/reader';

/**
 * Leaves each of the matches in a record with its subtree and its bare ancestors, so that one which
 * is kept holds on to no other part of the input.
 */
export function isolate(matches: readonly Element[], record: Element): void {
  if (matches[0] === record) return releaseInput(record);
  const isMatch = new Set(matches);
  for (let element, pending = [record]; (element = pending.pop());) {
    element.previousSibling = element.nextSibling = null;
    if (isMatch.has(element)) {
      releaseInput(element);
      continue;
    }
    for (let node = element.firstChild; node !== null; node = node.nextSibling) {
      if (isElement(node)) pending.push(node);
    }
    decodeAttributes(element);
    element.firstChild = element.lastChild = null;
  }
}
