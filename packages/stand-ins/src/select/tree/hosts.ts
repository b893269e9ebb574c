// The two hosts: one for every tree that is read through an adapter, and one with its hot members
// written out for domhandler's nodes.

import { DOCUMENT_NODE, ELEMENT_NODE, type Host } from '@joyquery/core';
import type { TreeNode } from '../types';
import { call } from './call';
import { attributeOf, contentOf, isTag, type DomNode } from './domhandler-adapter';
import { advanceByAdapter, advanceInDomhandler, collector } from './walk';

function attribute(element: TreeNode, name: string): string | null {
  const value = call.adapter.getAttributeValue(element, name);
  return typeof value === 'string' ? value : null;
}

const nameOf = (element: TreeNode): string => call.adapter.getName(element);

/** css-select folds letter case in the selector only, and knows no namespaces: that is XML's way. */
export const adapterHost: Host<TreeNode> = {
  html: false,
  trustsBuiltIn: false,
  unwrap: (node) => node,
  wrap: (node) => node,
  nodeType: (node) => (call.adapter.isTag(node) ? ELEMENT_NODE : DOCUMENT_NODE),
  parentNode: (node) => call.adapter.getParent(node) ?? null,
  parent(node) {
    const parent = call.adapter.getParent(node);
    return parent != null && call.adapter.isTag(parent) ? parent : null;
  },
  firstChild: (node) =>
    call.adapter.getChildren(node).find((child) => call.adapter.isTag(child)) ?? null,
  next: (node) => call.siblings.move(node, 1),
  previous: (node) => call.siblings.move(node, -1),
  content: (element) => [call.adapter.getText(element)],
  localName: nameOf,
  qualifiedName: nameOf,
  hasName: (element, name) => call.adapter.getName(element) === name,
  namespace: () => null,
  namespaceFollowsName: true,
  attribute,
  attributes: () => [],
  state: (element, name, query) => Boolean(call.checks.get(name)!(element, query)),
  inQuirksMode: () => false,
  collect: collector(advanceByAdapter),
};

const domhandlerMembers: Partial<Host<DomNode>> = {
  parent: ({ parent }) => (parent && isTag(parent) ? parent : null),
  hasName: (element, name) => element.name === name,
  attribute: attributeOf,
  content: contentOf,
  collect: collector(advanceInDomhandler),
};

export const domhandlerHost = { ...adapterHost, ...domhandlerMembers } as Host<TreeNode>;
