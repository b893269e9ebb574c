// A browser, or any W3C DOM, through its public API.

import { ELEMENT_NODE, equalsLower, HTML_NAMESPACE, lowerCase, type Host } from '@joyquery/core';

export function checkContext(context: object | null | undefined): void {
  const nodeType = (context as Node | undefined)?.nodeType;
  if (nodeType === 1 || nodeType === 9 || nodeType === 11) return;
  // Such as a cheerio or jQuery selection, or a NodeList.
  const advice = (context as Node[] | undefined)?.[0]?.nodeType ? ', not a list: add [0]' : '';
  throw new TypeError(`The context must be a document, element, fragment or shadow root${advice}`);
}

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

/** A browser's form shows its controls as properties: `<input name=parentNode>` hides the real one. */
function unmasked(node: Node): Element {
  if (typeof HTMLFormElement === 'undefined' || !(node instanceof HTMLFormElement)) {
    return node as Element;
  }
  return new Proxy(node, {
    get(form, key) {
      const value: unknown = Reflect.get(HTMLFormElement.prototype, key, form);
      return typeof value === 'function' ? (value.bind(form) as unknown) : value;
    },
  });
}

export function domHost(html: boolean, trustsBuiltIn: boolean): Host<Node> {
  const same = (node: object): Element => node as Element;
  const view = trustsBuiltIn ? unmasked : same;
  const nodeType = (node: Node): number => view(node).nodeType;
  const parentNode = (node: Node): Node | null => view(node).parentNode;

  /** The first two keys are the DOM 4 shortcut and the DOM 2 way to the same element. */
  const mover =
    (
      shortcut: 'firstElementChild' | 'nextElementSibling' | 'previousElementSibling',
      start: 'firstChild' | 'nextSibling' | 'previousSibling',
      onward: 'nextSibling' | 'previousSibling',
    ) =>
    (from: Node): Node | null => {
      let node: Node | null = view(from)[shortcut];
      if (node !== undefined) return node;
      for (node = from[start]; node && node.nodeType !== ELEMENT_NODE;) node = node[onward];
      return node ?? null;
    };
  const firstChild = mover('firstElementChild', 'firstChild', 'nextSibling');
  const next = mover('nextElementSibling', 'nextSibling', 'nextSibling');
  const attributes = (element: Node): Attr[] => Array.from(view(element).attributes);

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
    firstChild,
    next,
    previous: mover('previousElementSibling', 'previousSibling', 'previousSibling'),
    content: (element) =>
      Array.from(view(element).childNodes, (child) => {
        const type = nodeType(child);
        return type === ELEMENT_NODE ? child : type === 3 || type === 4 ? child.nodeValue! : '';
      }),
    localName: (element) => (html ? lowerCase(view(element).localName) : view(element).localName),
    qualifiedName: (element) => view(element).tagName,
    hasName: (element, name) =>
      html ? equalsLower(view(element).localName, name) : view(element).localName === name,
    namespace: (element) => view(element).namespaceURI,
    attribute(node, name) {
      const element = view(node);
      if (element.hasAttributeNS(null, name)) return element.getAttributeNS(null, name);
      // SVG keeps capitals, as in `viewBox`.
      if (!html || element.namespaceURI === HTML_NAMESPACE) return null;
      const isWanted = (attribute: Attr): boolean =>
        !attribute.namespaceURI && equalsLower(attribute.localName, name);
      return attributes(node).find(isWanted)?.value ?? null;
    },
    attributes,
    state(element, pseudoClass) {
      try {
        return view(element).matches(pseudoClass);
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
