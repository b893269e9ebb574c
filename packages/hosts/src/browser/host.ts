// A browser, or any W3C DOM, through its public API.

import { ELEMENT_NODE, equalsLower, HTML_NAMESPACE, lowerCase, type Host } from '@joyquery/core';

export const documentOf = (node: Node): Document => node.ownerDocument ?? (node as Document);

export function isHtml(document: Document): boolean {
  const { contentType } = document;
  return contentType ? contentType === 'text/html' : document.createElement?.('a').tagName === 'A';
}

/** Whether this is linkedom, happy-dom or jsdom, whose own engines are slow and often wrong. */
export function isSimulated(document: Document): boolean {
  const marks = Object.getOwnPropertySymbols(document).map(String).join();
  return (
    '_getParent' in document ||
    /\((impl|elementArray)\)/.test(marks) ||
    /jsdom|HappyDOM/.test(document.defaultView?.navigator?.userAgent ?? '')
  );
}

/** Gives a function that reads a property of a node, or calls a method on it. */
export type Accessor = <T>(key: string) => (node: Node, ...args: unknown[]) => T;

const direct: Accessor =
  (key) =>
  (node, ...args) => {
    const member = (node as unknown as Record<string, unknown>)[key];
    return (typeof member === 'function' ? member.apply(node, args) : member) as never;
  };

export function domHost(html: boolean, trustsBuiltIn: boolean, access = direct): Host<Node> {
  const same = (node: object): Node => node as Node;
  const nodeType = access<number>('nodeType');
  const parentNode = access<Node | null>('parentNode');
  const writtenName = access<string>('localName');
  const namespace = access<string | null>('namespaceURI');
  const childNodes = access<NodeListOf<Node>>('childNodes');
  const attributeMap = access<NamedNodeMap>('attributes');
  const hasAttributeNS = access<boolean>('hasAttributeNS');
  const getAttributeNS = access<string>('getAttributeNS');
  const matches = access<boolean>('matches');
  const attributes = (element: Node): Attr[] => Array.from(attributeMap(element));

  /** The first two keys are the DOM 4 shortcut and the DOM 2 way to the same element. */
  function mover(
    shortcut: string,
    start: 'firstChild' | 'nextSibling' | 'previousSibling',
    onward: 'nextSibling' | 'previousSibling',
  ): (from: Node) => Node | null {
    const jump = access<Node | null | undefined>(shortcut);
    return (from) => {
      let node = jump(from);
      if (node !== undefined) return node;
      for (node = from[start]; node && node.nodeType !== ELEMENT_NODE;) node = node[onward];
      return node ?? null;
    };
  }

  return {
    html,
    trustsBuiltIn,
    unwrap: same,
    wrap: same,
    nodeType,
    parentNode,
    parent(node) {
      const above = parentNode(node);
      return above && nodeType(above) === ELEMENT_NODE ? above : null;
    },
    firstChild: mover('firstElementChild', 'firstChild', 'nextSibling'),
    next: mover('nextElementSibling', 'nextSibling', 'nextSibling'),
    previous: mover('previousElementSibling', 'previousSibling', 'previousSibling'),
    content: (element) =>
      Array.from(childNodes(element), (child) => {
        const type = nodeType(child);
        return type === ELEMENT_NODE ? child : type === 3 || type === 4 ? child.nodeValue! : '';
      }),
    localName: (element) => (html ? lowerCase(writtenName(element)) : writtenName(element)),
    qualifiedName: access('tagName'),
    hasName(element, name) {
      const written = writtenName(element);
      return written === name || (html && equalsLower(written, name));
    },
    namespace,
    attribute(element, name) {
      if (hasAttributeNS(element, null, name)) return getAttributeNS(element, null, name);
      // SVG keeps capitals, as in `viewBox`.
      if (!html || namespace(element) === HTML_NAMESPACE) return null;
      const isWanted = (attribute: Attr): boolean =>
        !attribute.namespaceURI && equalsLower(attribute.localName, name);
      return attributes(element).find(isWanted)?.value ?? null;
    },
    attributes,
    state(element, pseudoClass) {
      try {
        return matches(element, pseudoClass) === true;
      } catch {
        return false;
      }
    },
    inQuirksMode: (node) => documentOf(node).compatMode === 'BackCompat',
    collect(query, root, _hint, test, limit) {
      // Taken from the query, for the hosts that are this one with other moves.
      const { firstChild, next } = query.host;
      const found: Node[] = [];
      const open: Node[] = [];
      for (let node = firstChild(root); node !== null;) {
        if (test(node, query) && found.push(node) === limit) break;
        open.push(node);
        node = firstChild(node);
        while (node === null && open.length > 0) node = next(open.pop()!);
      }
      return found;
    },
  };
}
