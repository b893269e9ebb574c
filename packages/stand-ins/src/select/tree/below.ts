// Searches under one element. They go by the adapter's lists of children, as css-select's do.

import { createQuery, MEMO_INTERVAL, memoFor, nearest, type Query } from '@joyquery/core';
import type { TreeNode } from '../types';
import { call, type Check } from './call';
import { withNextSiblings } from './roots';
import type { Entering, Roots } from './walk';

export const hasChild =
  (test: Check): Check =>
  (element, query) => {
    const { adapter } = call;
    return adapter.getChildren(element).some((child) => adapter.isTag(child) && test(child, query));
  };

interface OpenNode {
  readonly node: TreeNode;
  readonly children: readonly TreeNode[];
  /** The count of steps when it was entered. */
  readonly start: number;
  place: number;
}

/** Large subtrees share their answers, so all the uses in one query take linear time. */
export function hasDescendant(test: Check, enters: Entering): Check {
  return function search(root, query) {
    const { adapter } = call;
    const memo = memoFor<TreeNode, boolean>(query, search);
    const known = memo.get(root);
    if (known !== undefined) return known;

    const open: OpenNode[] = [
      { node: root, children: adapter.getChildren(root), start: 0, place: 0 },
    ];
    for (let steps = 0; open.length > 0; steps++) {
      const top = open[open.length - 1];
      if (top.place >= top.children.length) {
        open.pop();
        if (steps - top.start > MEMO_INTERVAL) memo.set(top.node, false);
        continue;
      }
      const node = top.children[top.place++];
      const isElement = adapter.isTag(node);
      const isEntered = isElement ? !hidesContents(node, enters) : enters === 'all';
      const below = isEntered && memo.get(node);
      if (below || (isElement && test(node, query))) {
        for (const ancestor of open) memo.set(ancestor.node, true);
        return true;
      }
      const children = below === undefined ? adapter.getChildren(node) : [];
      if (children.length > 0) open.push({ node, children, start: steps, place: 0 });
    }
    return false;
  };
}

/** A whole search, with the element as `:scope`. Nested ones share their answers through the call. */
export function hasMatch(test: Check, enters: Entering, includesSiblings: boolean): Check {
  const answersByCall = new WeakMap<object, Map<TreeNode, boolean>>();
  return (element, { host }) => {
    const answers = answersByCall.get(call) ?? new Map<TreeNode, boolean>();
    answersByCall.set(call, answers);
    if (!answers.has(element)) {
      const siblings = includesSiblings ? withNextSiblings([element], call.adapter).slice(1) : [];
      const roots: Roots = { nodes: [...call.adapter.getChildren(element), ...siblings], enters };
      const query = createQuery(host, roots, null, element, null);
      answers.set(element, host.collect(query, roots, {}, test, 1).length > 0);
    }
    return answers.get(element);
  };
}

export const hidesContents = (element: TreeNode, enters: Entering): boolean =>
  enters === 'elements-but-templates' && call.adapter.getName(element) === 'template';

/**
 * css-select 7 takes it that an element cannot hold what the nearest ancestor that it has asked
 * lacks. That changes the answer for the elements that `mayExceedAncestor` accepts.
 */
export function inheritingMisses(
  test: Check,
  mayExceedAncestor: (element: TreeNode) => boolean,
): Check {
  const answersOf = (query: Query<TreeNode>) => memoFor<TreeNode, boolean>(query, answersOf);
  const wasAsked: Check = (element, query) => answersOf(query).has(element);
  return (element, query) => {
    const answers = answersOf(query);
    if (mayExceedAncestor(element)) {
      const asked = nearest(query, query.host.parent(element), query.host.parent, wasAsked);
      if (asked !== null && !answers.get(asked)) return false;
    }
    const answer = Boolean(test(element, query));
    answers.set(element, answer);
    return answer;
  };
}
