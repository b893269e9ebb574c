// A browser's own DOM. Each call into it is costly, so its engine finds the candidates.

import { ELEMENT_NODE, type Host } from '@joyquery/core';
import { documentOf, domHost, type Accessor } from './host';

export function isInBrowser(node: object): boolean {
  const { createElement } = documentOf(node as Node);
  return String(createElement).includes('[native code]') && !createElement.name.startsWith('bound');
}

/**
 * Reads through the prototypes, since a form shows its controls as properties: `<input
 * name=parentNode>` hides the real one. It also spares V8 a lookup for each class of element.
 */
const throughPrototype: Accessor = (key) => {
  const owner = key in Node.prototype ? Node : Element;
  const { get, value } = Object.getOwnPropertyDescriptor(owner.prototype, key)!;
  return Function.prototype.call.bind(get ?? value) as never;
};

/** `Node.DOCUMENT_POSITION_FOLLOWING` */
const FOLLOWS = 4;
const SHALLOW = 64;

export function browserHost(html: boolean): Host<Node> {
  const base = domHost(html, true, throughPrototype);
  const parent = throughPrototype<Node | null>('parentElement');
  const compare = throughPrototype<number>('compareDocumentPosition');

  return {
    ...base,
    isNative: true,
    parent,
    firstChild: (node) =>
      base.nodeType(node) === ELEMENT_NODE
        ? base.firstChild(node)
        : // An `<img name=firstElementChild>` hides it on the document.
          (Reflect.get(
            Object.getPrototypeOf(node) as object,
            'firstElementChild',
            node,
          ) as Node | null),
    text: throughPrototype('textContent'),
    // Asking is quicker than sorting, and most steps leave their elements in order. But each
    // comparison climbs to the top, so deep elements are left to the sort.
    sort(elements) {
      let above: Node | null = elements[elements.length >> 1];
      for (let depth = 0; above && depth < SHALLOW; depth++) above = parent(above);
      const isInOrder = (element: Node, at: number) =>
        at === 0 || compare(elements[at - 1], element) & FOLLOWS;
      return !above && elements.every(isInOrder) ? elements : null;
    },
    collect(query, root, hint, test, limit) {
      const { css, exact } = hint;
      const isExact = exact === 'always' || (exact === 'at-top' && query.origin === null);
      const engine = (
        base.nodeType(root) === ELEMENT_NODE ? Element.prototype : root
      ) as ParentNode;
      let list: NodeList | undefined;
      try {
        if (css && query.mayUseBuiltIn) {
          if (isExact && limit === 1) {
            const first = engine.querySelector.call(root, css);
            return first ? [first] : [];
          }
          list = engine.querySelectorAll.call(root, css);
        }
      } catch {
        // This browser does not know all of the selector.
      }
      if (!list) return base.collect(query, root, hint, test, limit);
      const found: Node[] = [];
      for (let place = 0, { length } = list; place < length && found.length < limit; place++) {
        const element = list.item(place)!;
        if (isExact || test(element, query)) found.push(element);
      }
      return found;
    },
  };
}
