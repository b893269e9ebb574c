// A browser's own DOM. Each call into it is costly, so its engine finds the candidates.

import { ELEMENT_NODE, once, type Host, type Query } from '@joyquery/core';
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

/** A native search of each element's subtree reads a node once for each ancestor: so many at most. */
const SHALLOW = 64;
const DEPTH_CHECK_INTERVAL = 32;

export function browserHost(html: boolean): Host<Node> {
  const base = domHost(html, true, throughPrototype);
  const parent = throughPrototype<Node | null>('parentElement');
  const compare = throughPrototype<number>('compareDocumentPosition');

  /** Samples the depths, and holds against a query any deep element that it has seen. */
  function isShallow(element: Node, query: Query<Node>): boolean {
    const sample = once(query, isShallow, () => ({ count: 0, isDeep: false }));
    if (++sample.count % DEPTH_CHECK_INTERVAL === 0 && !sample.isDeep) {
      let node: Node | null = element;
      for (let depth = 0; node !== null && depth < SHALLOW; depth++) node = parent(node);
      sample.isDeep = node !== null;
    }
    return !sample.isDeep;
  }

  return {
    ...base,
    takesCss: true,
    parent,
    firstChild: (node) =>
      base.nodeType(node) === ELEMENT_NODE
        ? base.firstChild(node)
        : (node as Document).firstElementChild,
    isShallow,
    text: throughPrototype('textContent'),
    isSorted: (elements) =>
      elements.every(
        (element, at) =>
          at === 0 || compare(elements[at - 1], element) & Node.DOCUMENT_POSITION_FOLLOWING,
      ),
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
