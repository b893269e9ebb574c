// The tests of a tree's structure that css-select makes in a way of its own.

import { once, type Query } from '@joyquery/core';
import type { TreeNode } from '../types';
import { current, type NodeTest } from './invocation';

/** A longer context is searched through a set. */
const SHORT_CONTEXT = 8;

const contextSet = (): Set<TreeNode> => new Set(current.context);

export const isInContext: NodeTest = (element, query) =>
  current.context.length > SHORT_CONTEXT
    ? once(query, contextSet, contextSet).has(element)
    : current.context.includes(element);

export const equalsScope: NodeTest = (element, query) => current.isSame(query.scope!, element);

/** The adapter's link has the last word here, even where the list of siblings disagrees. */
function previousElement(element: TreeNode, query: Query<TreeNode>): TreeNode | null {
  const { adapter } = current;
  if (!adapter.prevElementSibling) return query.host.previous(element);
  return adapter.prevElementSibling(element) ?? null;
}

export function hasPrevious(element: TreeNode, query: Query<TreeNode>, test: NodeTest): unknown {
  const previous = previousElement(element, query);
  return previous !== null && test(previous, query);
}

export function hasNext(element: TreeNode, query: Query<TreeNode>, test: NodeTest): unknown {
  const next = query.host.next(element);
  const linked = next && previousElement(next, query);
  return linked !== null && current.isSame(linked, element) && test(next!, query);
}

/** Whether the element is among its own siblings. Some adapters list none for the topmost node. */
export const isListed: NodeTest = (element) => current.siblings.seek(element).index >= 0;

export const isFirstChild: NodeTest = (element, query) =>
  (current.adapter.prevElementSibling || isListed(element, query)) &&
  previousElement(element, query) === null;

export const isLastChild: NodeTest = (element) => {
  const { adapter } = current;
  const siblings = adapter.getSiblings(element);
  let last = siblings.length - 1;
  while (last >= 0 && !adapter.isTag(siblings[last])) last--;
  return last >= 0 && current.isSame(element, siblings[last]);
};

/** `blank` is the text that does not count. */
export const isEmpty =
  (blank: RegExp): NodeTest =>
  (element) => {
    const { adapter } = current;
    const children = adapter.getChildren(element);
    return (
      !children.some((child) => adapter.isTag(child)) &&
      children.every((child) => blank.test(adapter.getText(child)))
    );
  };
