// Searches under one element. They go by the adapter's lists of children, as css-select's do.

import { MEMO_INTERVAL, memoFor, type Query } from '@joyquery/core';
import type { TreeNode } from '../types';
import { call, type Check } from './call';
import type { Entering } from './walk';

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
      const children = isEntered ? adapter.getChildren(node) : [];
      const below = children.length > 0 && memo.get(node);
      if (below || (isElement && test(node, query))) {
        for (const ancestor of open) memo.set(ancestor.node, true);
        return true;
      }
      if (below === undefined) open.push({ node, children, start: steps, place: 0 });
    }
    return false;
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
  return function inherit(element: TreeNode, query: Query<TreeNode>) {
    const answers = memoFor<TreeNode, boolean>(query, inherit);
    if (mayExceedAncestor(element)) {
      let asked: TreeNode | null = element;
      while (asked !== null && !answers.has(asked)) asked = query.host.parent(asked);
      if (asked !== null && !answers.get(asked)) return false;
    }
    const answer = Boolean(test(element, query));
    answers.set(element, answer);
    return answer;
  };
}
