// Attributes as nodes. Hosts list them as plain data, and some have no node for one at all.

import type { Attribute, Host } from '@joyquery/core';
import type { PlainAttribute } from '../api-types';
import type { TreeNode } from './node-reader';

/** An attribute for the length of one evaluation. */
export class AttributeNode {
  constructor(
    readonly attribute: Attribute,
    /** `null` for an `Attr` that is on no element. */
    readonly owner: TreeNode | null,
    /** Its place among the attributes of its owner. */
    readonly place: number,
  ) {}
}

export const isPublicAttribute = (node: { nodeType?: unknown }): node is Attr =>
  node.nodeType === 2;

/** The host's own node, if it has one. */
export function publicAttribute(host: Host<TreeNode>, { attribute, owner }: AttributeNode): object {
  if (owner === null || 'ownerElement' in attribute) return attribute;
  const { name, localName, value } = attribute;
  const ownerElement = host.wrap(owner) as Element;
  if (typeof ownerElement.getAttributeNode !== 'function') {
    return { nodeType: 2, name, localName, value, ownerElement } satisfies PlainAttribute;
  }
  const isIt = (node: Attr | null): node is Attr => node?.name === name && node.value === value;
  // The lookup changes the letter case, and two namespaces can have attributes of one written name.
  const named = ownerElement.getAttributeNode(name);
  return isIt(named) ? named : (Array.from(ownerElement.attributes).find(isIt) ?? named!);
}
