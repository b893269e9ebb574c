// The names of nodes, and their attributes.

import { HTML_NAMESPACE, memoFor, nearest, once, XMLNS_NAMESPACE } from '@joyquery/core';
import { AttributeNode } from './attribute-node';
import type { NodeQuery } from './node-host';
import type { TreeNode } from './node-reader';

/** The same objects throughout a query. A namespace declaration is no attribute to XPath. */
export function attributesOf(query: NodeQuery, node: TreeNode): AttributeNode[] {
  const known = memoFor<TreeNode, AttributeNode[]>(query, attributesOf);
  let attributes = known.get(node);
  if (attributes !== undefined) return attributes;
  attributes = [];
  for (const attribute of query.host.attributes(node, query)) {
    if (attribute.namespaceURI === XMLNS_NAMESPACE) continue;
    attributes.push(new AttributeNode(attribute, node, attributes.length));
  }
  if (attributes.length > 0) known.set(node, attributes);
  return attributes;
}

export function namespaceOf(query: NodeQuery, node: TreeNode): string {
  const uri =
    node instanceof AttributeNode ? node.attribute.namespaceURI : query.host.namespace(node, query);
  return uri ?? '';
}

export function localNameOf(query: NodeQuery, node: TreeNode): string {
  if (node instanceof AttributeNode) return node.attribute.localName;
  const { kind, html, elements, reading } = query.host;
  if (kind(node) === 'processing-instruction') return reading.name(node);
  if (kind(node) !== 'element') return '';
  const name = elements.localName(node);
  if (!html) return name;
  // In HTML a host gives names in lower case, but SVG has capitals, as in `foreignObject`.
  const written = reading.name(node);
  return written === name || namespaceOf(query, node) === HTML_NAMESPACE ? name : written;
}

/** With its prefix. */
export function nameOf(query: NodeQuery, node: TreeNode): string {
  if (node instanceof AttributeNode) return node.attribute.name;
  const { kind, html, elements } = query.host;
  if (!html && kind(node) === 'element') return elements.qualifiedName(node);
  const name = localNameOf(query, node);
  const { prefix } = node as Partial<Element>;
  return prefix && typeof prefix === 'string' && !name.includes(':') ? `${prefix}:${name}` : name;
}

/** The value of the nearest `xml:lang` or `xmlns:…` attribute of this name, at or above the node. */
export function inheritedValue(query: NodeQuery, node: TreeNode, name: string): string | null {
  const { attributes, parent } = query.host;
  const find = once(
    query,
    `inherited ${name}`,
    () => (holder: TreeNode) =>
      attributes(holder, query).find((one) => one.name === name && one.namespaceURI),
  );
  const holder = nearest(query, node, parent, find);
  return holder && find(holder)!.value;
}
