import type { Element } from './element';
import { ELEMENT_NODE, isText } from './node';
import { walk } from './walk';

/** The text content of elements in document order. One walk serves all that lie in one another. */
export function* textsOf(elements: readonly Element[]): Generator<string> {
  for (let next = 0; next < elements.length;) {
    const ranges: { element: Element; start: number; end: number }[] = [];
    const open: typeof ranges = [];
    let text = '';
    for (const { node, isEnd } of walk(elements[next])) {
      if (node.nodeType !== ELEMENT_NODE) {
        if (isText(node)) text += node.data;
      } else if (isEnd) {
        if (open.at(-1)!.element === node) open.pop()!.end = text.length;
      } else if (node === elements[next]) {
        const range = { element: elements[next++], start: text.length, end: 0 };
        ranges.push(range);
        open.push(range);
      }
    }
    for (const { start, end } of ranges) yield text.slice(start, end);
  }
}
