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

/** `textContent` reads a text once for each element above it, which is fine up to this depth. */
const SHALLOW = 64;
const DEPTH_CHECK_INTERVAL = 16;

export function browserHost(html: boolean): Host<Node> {
  const base = domHost(html, true, throughPrototype);
  const { nodeType } = base;
  const parent = throughPrototype<Node | null>('parentElement');
  const textContent = throughPrototype<string>('textContent');
  const compare = throughPrototype<number>('compareDocumentPosition');

  function isDeep(element: Node): boolean {
    let node: Node | null = element;
    for (let depth = 0; node !== null && depth < SHALLOW; depth++) node = parent(node);
    return node !== null;
  }

  /** `null` if this browser does not know all of `css`. */
  function select(root: Node, css: string): NodeList | null {
    try {
      return (Object.getPrototypeOf(root) as ParentNode).querySelectorAll.call(root, css);
    } catch {
      return null;
    }
  }

  return {
    ...base,
    takesCss: true,
    parent,
    firstChild: (node) =>
      nodeType(node) === ELEMENT_NODE
        ? base.firstChild(node)
        : (node as Document).firstElementChild,
    text(element, query: Query<Node>) {
      const reading = once(query, isDeep, () => ({ count: 0, isDeep: false }));
      reading.isDeep ||= ++reading.count % DEPTH_CHECK_INTERVAL === 0 && isDeep(element);
      return reading.isDeep ? null : textContent(element);
    },
    isSorted: (elements) =>
      elements.every(
        (element, at) =>
          at === 0 || compare(element, elements[at - 1]) & Node.DOCUMENT_POSITION_PRECEDING,
      ),
    collect(query, root, hint, test, limit) {
      const list = query.mayUseBuiltIn && hint.css ? select(root, hint.css) : null;
      if (list === null) return base.collect(query, root, hint, test, limit);
      const found: Node[] = [];
      for (let place = 0, { length } = list; place < length && found.length < limit; place++) {
        const element = list[place];
        if (hint.isExact || test(element, query)) found.push(element);
      }
      return found;
    },
  };
}
