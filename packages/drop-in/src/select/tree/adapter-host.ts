// The host of every tree that is read through an adapter.

import { DOCUMENT_NODE, ELEMENT_NODE, type Hint, type Host, type Query } from '@joyquery/core';
import type { TreeNode } from '../types';
import { call, type Check } from './call';

/**
 * What a search starts from: a list of nodes that are candidates themselves. It stands where the
 * engine has a root, as a fragment would.
 */
export interface Roots {
  readonly nodes: readonly TreeNode[];
  readonly enters: Entering;
}

/** Whose children a search visits. `all` includes the fragment that parse5 puts in a template. */
export type Entering = 'all' | 'elements' | 'elements-but-templates';

function attribute(element: TreeNode, name: string): string | null {
  const value = call.adapter.getAttributeValue(element, name);
  return typeof value === 'string' ? value : null;
}

function collect(
  query: Query<TreeNode>,
  roots: TreeNode,
  _hint: Hint,
  test: Check,
  limit: number,
): TreeNode[] {
  const { adapter } = call;
  const skipsTemplates = (roots as Roots).enters === 'elements-but-templates';
  const found: TreeNode[] = [];
  const openLists: (readonly TreeNode[])[] = [];
  const openPlaces: number[] = [];
  let { nodes } = roots as Roots;
  for (let place = 0; ;) {
    if (place < nodes.length) {
      const node = nodes[place++];
      if (!adapter.isTag(node)) continue;
      query.visited++;
      if (test(node, query) && found.push(node) >= limit) return found;
      if (skipsTemplates && adapter.getName(node) === 'template') continue;
      const children = adapter.getChildren(node);
      if (children.length === 0) continue;
      openLists.push(nodes);
      openPlaces.push(place);
      nodes = children;
      place = 0;
    } else {
      if (openLists.length === 0) return found;
      nodes = openLists.pop()!;
      place = openPlaces.pop()!;
    }
  }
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
  collect,
};
