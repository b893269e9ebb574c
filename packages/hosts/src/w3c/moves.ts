// Moves by the links between nodes. `childNodes` is not read: after a fragment is appended, xmldom
// 0.9 lists the fragment there in place of its children.

import { ELEMENT_NODE, type Host } from '@joyquery/core';
import { unreadable } from '../common/unreadable';

type Direction = 'nextSibling' | 'previousSibling';

function elementFrom(node: Node | null, onward: Direction): Node | null {
  while (node && node.nodeType !== ELEMENT_NODE) node = node[onward];
  return node ?? null;
}

/** The shortcuts of DOM 4 are `undefined` in an older DOM. */
const orElse = (shortcut: Node | null | undefined, start: () => Node | null, onward: Direction) =>
  shortcut === undefined ? elementFrom(start(), onward) : shortcut;

const firstElementIn = (node: Node): Node | null =>
  orElse((node as Element).firstElementChild, () => node.firstChild, 'nextSibling');

const lastElementIn = (node: Node): Node | null =>
  orElse((node as Element).lastElementChild, () => node.lastChild, 'previousSibling');

function textOf(node: Node): string {
  if (node.nodeType !== 3 && node.nodeType !== 4) return '';
  // xmldom 0.8 writes out `data`, and does not keep `nodeValue` in step with it.
  return (node as Text).data ?? node.nodeValue ?? unreadable('a text node has no data');
}

/** Some DOMs make a template's contents its children, which `isTemplate` hides. */
export function linkedMoves(
  isTemplate: (node: Node) => boolean,
): Pick<Host<Node>, 'firstChild' | 'next' | 'content'> {
  return {
    firstChild: (node) => (isTemplate(node) ? null : firstElementIn(node)),
    next(element) {
      const { nextElementSibling } = element as Element;
      const next = orElse(nextElementSibling, () => element.nextSibling, 'nextSibling');
      const last = next === null && element.parentNode && lastElementIn(element.parentNode);
      if (last && last !== element) {
        unreadable(`a <${(element as Element).localName}> has no link to its next sibling`);
      }
      return next;
    },
    content(element) {
      const content: (Node | string)[] = [];
      if (isTemplate(element)) return content;
      for (let node = element.firstChild; node; node = node.nextSibling) {
        content.push(node.nodeType === ELEMENT_NODE ? node : textOf(node));
      }
      return content;
    },
  };
}
