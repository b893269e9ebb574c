// The matches of one test along any axis of any node, for positions that a window of the plan cannot
// say, such as `[last()]`. The matches are listed once, and each node's are a view of that list.

import { topOf } from '@joyquery/core';
import type { Axis } from '../syntax/ast';
import { AttributeNode } from '../tree/attribute-node';
import { attributesOf } from '../tree/names';
import type { NodeQuery } from '../tree/node-host';
import type { TreeNode } from '../tree/node-reader';
import { Ancestor, Ancestry } from './ancestry';
import { sequenceOf, type Sequence } from './sequence';

/** Of the `matches`, those from `start` and before `end` are the node or lie below it. */
interface Span {
  readonly matches: TreeNode[];
  readonly start: number;
  end: number;
}

const unbroken = (): number => Infinity;

const forwards = (matches: TreeNode[], start: number, end: number): Sequence => ({
  size: end - start,
  at: (place) => matches[start + place],
  stretch: unbroken,
});

export class AxisSequences {
  private readonly inTree = new Map<TreeNode, Span>();
  private readonly amongSiblings = new Map<TreeNode, Span>();
  private readonly ancestry: Ancestry;

  constructor(
    private readonly query: NodeQuery,
    private readonly test: (node: TreeNode) => boolean,
  ) {
    this.ancestry = new Ancestry(query.host, test);
  }

  along(axis: Axis, node: TreeNode): Sequence {
    const { query, test } = this;
    const parent = query.host.parent(node);
    const isAttribute = node instanceof AttributeNode;
    switch (axis) {
      case 'self':
        return sequenceOf([node].filter(test));
      case 'parent':
        return sequenceOf(parent !== null && test(parent) ? [parent] : []);
      case 'attribute':
        return sequenceOf(attributesOf(query, node).filter(test));
      case 'namespace':
        return sequenceOf([]);
      case 'child':
        return sequenceOf(this.listChildren(node, null));
      case 'ancestor':
      case 'ancestor-or-self':
        return this.upwards(axis === 'ancestor' ? parent : node);
      case 'following-sibling':
      case 'preceding-sibling': {
        if (parent === null || isAttribute) return sequenceOf([]);
        if (!this.amongSiblings.has(node)) this.listChildren(parent, this.amongSiblings);
        const { matches, start, end } = this.amongSiblings.get(node)!;
        if (axis === 'following-sibling') return forwards(matches, end, matches.length);
        return { size: start, at: (place) => matches[start - 1 - place], stretch: unbroken };
      }
      case 'descendant':
      case 'descendant-or-self': {
        if (isAttribute) return axis === 'descendant' ? sequenceOf([]) : this.along('self', node);
        const { matches, start, end } = this.spanOf(node, false);
        const skipsSelf = axis === 'descendant' && matches[start] === node;
        return forwards(matches, skipsSelf ? start + 1 : start, end);
      }
      case 'following': {
        if (parent === null) return sequenceOf([]);
        const { matches, start, end } = this.spanOf(isAttribute ? parent : node, true);
        const first = !isAttribute ? end : matches[start] === parent ? start + 1 : start;
        return forwards(matches, first, matches.length);
      }
      case 'preceding':
        return parent === null ? sequenceOf([]) : this.before(isAttribute ? parent : node);
    }
  }

  private upwards(start: TreeNode | null): Sequence {
    const nearest = this.ancestry.from(start);
    const size = nearest === null ? 0 : nearest.depth + 1;
    const at = (place: number) =>
      Ancestor.climb(nearest, ({ depth }) => depth < size - place)!.node;
    return { size, at, stretch: unbroken };
  }

  /** The matches that start before the node, less its ancestors. */
  private before(node: TreeNode): Sequence {
    const { matches, start } = this.spanOf(node, true);
    const nearest = this.ancestry.from(this.query.host.parent(node));
    const countFrom = (ancestor: Ancestor | null): number => (ancestor ? ancestor.depth + 1 : 0);
    const size = start - countFrom(nearest);
    /** The rank that the next match after it has in the result, counted in document order. */
    const rankAfter = ({ node, depth }: Ancestor): number => this.inTree.get(node)!.start - depth;
    const lastBefore = (rank: number) => Ancestor.climb(nearest, (one) => rankAfter(one) <= rank);
    return {
      size,
      at: (place) => matches[size - 1 - place + countFrom(lastBefore(size - 1 - place))],
      stretch(place) {
        const gap = lastBefore(size - 1 - place);
        return size - place - (gap ? rankAfter(gap) : 0);
      },
    };
  }

  private listChildren(parent: TreeNode, spans: Map<TreeNode, Span> | null): TreeNode[] {
    const { firstChild, next } = this.query.host;
    const matches: TreeNode[] = [];
    for (let child = firstChild(parent); child !== null; child = next(child)) {
      const start = matches.length;
      if (this.test(child)) matches.push(child);
      spans?.set(child, { matches, start, end: matches.length });
    }
    return matches;
  }

  /** Subtrees are listed by themselves until two overlap, and then the whole tree is. */
  private spanOf(node: TreeNode, needsWholeTree: boolean): Span {
    const isListed = this.inTree.has(node) || (!needsWholeTree && this.listSubtree(node, true));
    if (!isListed) this.listSubtree(topOf(this.query.host, node), false);
    return this.inTree.get(node)!;
  }

  private listSubtree(root: TreeNode, yields: boolean): boolean {
    const { firstChild, next } = this.query.host;
    const matches: TreeNode[] = [];
    const open: TreeNode[] = [];
    for (let node: TreeNode | null = root; node !== null;) {
      if (yields && this.inTree.has(node)) return false;
      this.inTree.set(node, { matches, start: matches.length, end: 0 });
      if (this.test(node)) matches.push(node);
      open.push(node);
      for (node = firstChild(node); node === null && open.length > 0;) {
        const closed = open.pop()!;
        this.inTree.get(closed)!.end = matches.length;
        if (closed !== root) node = next(closed);
      }
    }
    return true;
  }
}
