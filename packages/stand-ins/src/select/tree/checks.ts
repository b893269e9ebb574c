// The tests of a tree's structure that css-select makes in a way of its own.

import { once, type Query } from '@joyquery/core';
import type { TreeNode } from '../types';
import { call, type Check } from './call';

/** A longer context is searched through a set. */
const SHORT_CONTEXT = 8;

const contextSet = (): Set<TreeNode> => new Set(call.context);

export const isInContext: Check = (element, query) =>
  call.context.length > SHORT_CONTEXT
    ? once(query, contextSet, contextSet).has(element)
    : call.context.includes(element);

export const equalsScope: Check = (element, query) => call.isSame(query.scope!, element);

/** The adapter's link has the last word here, even where the list of siblings disagrees. */
function previousElement(element: TreeNode, query: Query<TreeNode>): TreeNode | null {
  const { adapter } = call;
  if (!adapter.prevElementSibling) return query.host.previous(element);
  return adapter.prevElementSibling(element) ?? null;
}

export const hasPrevious =
  (test: Check): Check =>
  (element, query) => {
    const previous = previousElement(element, query);
    return previous !== null && test(previous, query);
  };

export const hasNext =
  (test: Check): Check =>
  (element, query) => {
    const next = query.host.next(element);
    const linked = next && previousElement(next, query);
    return linked !== null && call.isSame(linked, element) && test(next!, query);
  };

/** Whether the element is among its own siblings. Some adapters list none for the topmost node. */
export const isListed: Check = (element) => call.siblings.seek(element).index >= 0;

export const isFirstChild: Check = (element, query) =>
  (call.adapter.prevElementSibling || isListed(element, query)) &&
  previousElement(element, query) === null;

export const isLastChild: Check = (element) => {
  const { adapter } = call;
  const siblings = adapter.getSiblings(element);
  let last = siblings.length - 1;
  while (last >= 0 && !adapter.isTag(siblings[last])) last--;
  return last >= 0 && call.isSame(element, siblings[last]);
};

/** `blank` is the text that does not count. */
export const isEmpty =
  (blank: RegExp): Check =>
  (element) => {
    const { adapter } = call;
    const children = adapter.getChildren(element);
    return (
      !children.some((child) => adapter.isTag(child)) &&
      children.every((child) => blank.test(adapter.getText(child)))
    );
  };
