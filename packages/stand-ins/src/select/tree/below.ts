// Searches under one element. They go by the adapter's lists of children, as css-select's do.

import { createQuery, MEMO_INTERVAL, memoFor, nearest, type Query } from '@joyquery/core';
import type { TreeNode } from '../types';
import { current, type NodeTest } from './invocation';
import { withNextSiblings } from './roots';
import type { Entering, Roots } from './walk';

/** A test of an element that is given another test, for the elements that it leads to. */
type Quantifier = (element: TreeNode, query: Query<TreeNode>, test: NodeTest) => unknown;

export const hasChild: Quantifier = (element, query, test) => {
  const { adapter } = current;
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
export function hasDescendant(enters: Entering): Quantifier {
  return (root, query, test) => {
    const { adapter } = current;
    const memo = memoFor<TreeNode, boolean>(query, test);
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
export function hasMatch(enters: Entering, includesSiblings: boolean): Quantifier {
  const answersByCall = new WeakMap<object, Map<TreeNode, boolean>>();
  return (element, { host }, test) => {
    const answers = answersByCall.get(current) ?? new Map<TreeNode, boolean>();
    answersByCall.set(current, answers);
    if (!answers.has(element)) {
      const siblings = includesSiblings
        ? withNextSiblings([element], current.adapter).slice(1)
        : [];
      const roots: Roots = {
        nodes: [...current.adapter.getChildren(element), ...siblings],
        enters,
      };
      const query = createQuery(host, roots, null, element, null);
      answers.set(element, host.collect(query, roots, {}, test, 1).length > 0);
    }
    return answers.get(element);
  };
}

export const hidesContents = (element: TreeNode, enters: Entering): boolean =>
  enters === 'elements-but-templates' && current.adapter.getName(element) === 'template';

/**
 * css-select 7 reuses the miss of the nearest ancestor that it has tested. That is wrong for the
 * elements that `mayExceedAncestor` accepts, such as a `<template>`, and is copied here.
 */
export function inheritingMisses(mayExceedAncestor: (element: TreeNode) => boolean): Quantifier {
  const answersOf = (query: Query<TreeNode>) => memoFor<TreeNode, boolean>(query, answersOf);
  const wasAsked: NodeTest = (element, query) => answersOf(query).has(element);
  return (element, query, test) => {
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
