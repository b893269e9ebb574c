// The two hosts: one for every tree that is read through an adapter, and one with its hot members
// written out for domhandler's nodes.

import { DOCUMENT_NODE, ELEMENT_NODE, type Host } from '@joyquery/core';
import type { TreeNode } from '../types';
import { current } from './invocation';
import { attributeOf, contentOf, isTag, type DomNode } from './domhandler-adapter';
import { collectByAdapter, collectInDomhandler } from './walk';

function attribute(element: TreeNode, name: string): string | null {
  const value = current.adapter.getAttributeValue(element, name);
  return typeof value === 'string' ? value : null;
}

const nameOf = (element: TreeNode): string => current.adapter.getName(element);

/** css-select folds letter case in the selector only, and knows no namespaces: that is XML's way. */
export const adapterHost: Host<TreeNode> = {
  html: false,
  trustsBuiltIn: false,
  unwrap: (node) => node,
  wrap: (node) => node,
  nodeType: (node) => (current.adapter.isTag(node) ? ELEMENT_NODE : DOCUMENT_NODE),
  parentNode: (node) => current.adapter.getParent(node) ?? null,
  parent(node) {
    const parent = current.adapter.getParent(node);
    return parent != null && current.adapter.isTag(parent) ? parent : null;
  },
  firstChild: (node) =>
    current.adapter.getChildren(node).find((child) => current.adapter.isTag(child)) ?? null,
  next: (node) => current.siblings.move(node, 1),
  previous: (node) => current.siblings.move(node, -1),
  content: (element) => [current.adapter.getText(element)],
  localName: nameOf,
  qualifiedName: nameOf,
  hasName: (element, name) => current.adapter.getName(element) === name,
  namespace: () => null,
  namespaceFollowsName: true,
  attribute,
  attributes: () => [],
  state: () => false,
  inQuirksMode: () => false,
  collect: collectByAdapter,
};

const domhandlerMembers: Partial<Host<DomNode>> = {
  parent: ({ parent }) => (parent && isTag(parent) ? parent : null),
  hasName: (element, name) => element.name === name,
  attribute: attributeOf,
  content: contentOf,
  collect: collectInDomhandler,
};

export const domhandlerHost = { ...adapterHost, ...domhandlerMembers } as Host<TreeNode>;
