// DOMs other than a browser's, through their public API: xmldom, unknown ones, and the tuned hosts
// when their probe fails. This makes up for what they lack or get wrong.

import { equalsLower, HTML_NAMESPACE, type Host } from '@joyquery/core';
import { documentOf, domHost } from '../browser/host';
import { hasLocalPart, inferNamespaces, isPlainAttribute } from '../common/infer-namespaces';
import { isQuirkyDoctype } from '../common/quirks';
import { stateFromTree } from '../state/state';
import { linkedMoves } from './moves';

/** In a full DOM a template has children only in SVG or from a script, and they are searched. */
function ownsChildren(template: Node): boolean {
  const { namespaceURI, content, firstChild } = template as Partial<HTMLTemplateElement>;
  return namespaceURI !== HTML_NAMESPACE || (!!content && firstChild?.parentNode === template);
}

/** On xmldom, `Array.from` takes five times as long. */
function attributeNodes(element: Node): Attr[] {
  const { attributes } = element as Element;
  const nodes: Attr[] = [];
  for (let place = 0, { length } = attributes; place < length; place++)
    nodes.push(attributes[place]);
  return nodes;
}

export function lenientHost(
  html: boolean,
  trustsBuiltIn: boolean,
  knowsNamespaces: boolean,
): Host<Node> {
  const base = domHost(html, trustsBuiltIn);
  const isTemplate = (node: Node): boolean =>
    html &&
    node.nodeType === 1 &&
    hasName(node, 'template') &&
    !(knowsNamespaces && ownsChildren(node));
  const isNamed = (actual: string, name: string): boolean =>
    html ? equalsLower(actual, name) : actual === name;
  function hasName(element: Node, name: string): boolean {
    const { localName } = element as Element;
    return localName === name || isNamed(localName, name);
  }

  const qualifiedName = (element: Node): string => {
    const { prefix, localName } = element as Element;
    return prefix && !localName.includes(':') ? `${prefix}:${localName}` : localName;
  };

  const host: Host<Node> = {
    ...base,
    ...linkedMoves(isTemplate),
    hasName,
    // xmldom 0.8 has `undefined` or `''` for no namespace.
    namespace: (element) => (element as Element).namespaceURI || null,
    attributes: (element) =>
      attributeNodes(element).map(({ namespaceURI, localName, name, value }) => ({
        namespaceURI: namespaceURI || null,
        localName: namespaceURI ? localName : name,
        name,
        value,
      })),
    attribute(element, name) {
      if (!isPlainAttribute(name, html)) return null;
      // In jsdom the list is a proxy, which is slow to read.
      if ((element as Partial<Element>).hasAttributes?.() === false) return null;
      const { attributes } = element as Element;
      for (let place = 0, { length } = attributes; place < length; place++) {
        const attribute = attributes[place];
        if (isNamed(attribute.name, name) && !attribute.namespaceURI) return attribute.value;
      }
      return null;
    },
    reader: {
      writtenName: knowsNamespaces ? base.localName : qualifiedName,
      omitsPrefixes: knowsNamespaces,
      eachAttribute(element, visit) {
        for (const node of attributeNodes(element)) {
          if (isPlainAttribute(node.name, html) && !node.namespaceURI) visit(node.name, node);
        }
      },
      valueOf: (node: Attr) => node.value,
    },
    state: stateFromTree,
    inQuirksMode(node) {
      const { compatMode, doctype } = documentOf(node);
      // jsdom's `compatMode` only looks for a doctype.
      return (
        html && (doctype || !compatMode ? isQuirkyDoctype(doctype) : compatMode === 'BackCompat')
      );
    },
  };
  if (knowsNamespaces) return host;

  return {
    ...host,
    hasName: (element, name) => (html ? equalsLower : hasLocalPart)(qualifiedName(element), name),
    ...inferNamespaces(html, qualifiedName, (element) =>
      attributeNodes(element).map(({ name, value }) => [name, value]),
    ),
  };
}
