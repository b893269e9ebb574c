// The call of css-select's API that is in progress. A host's members are given only a node, and one host serves every adapter
// so that a selector's code is linked once. So this is where they find the adapter.

import type { Predicate } from '@joyquery/core';
import type { AnyAdapter, AnyOptions, TreeNode } from '../types';
import { SiblingCursor } from './sibling-cursor';

export type NodeTest = Predicate<TreeNode>;

/** Nothing that is learnt about the tree outlives it. */
export class Invocation {
  private cursor: SiblingCursor | undefined = undefined;

  constructor(
    readonly adapter: AnyAdapter,
    readonly options: AnyOptions,
    /** What `:scope` matches. */
    readonly context: readonly TreeNode[],
  ) {}

  get equals(): AnyAdapter['equals'] {
    return this.options.equals ?? this.adapter.equals;
  }

  get siblings(): SiblingCursor {
    return (this.cursor ??= new SiblingCursor(this.adapter, this.equals));
  }

  isSame(a: TreeNode, b: TreeNode): boolean {
    const { equals } = this;
    return equals ? equals(a, b) : a === b;
  }
}

export let current: Invocation;

/** Gives the one to go back to: an adapter or a pseudo-class may make calls of its own. */
export function switchTo(next: Invocation): Invocation {
  const previous = current;
  current = next;
  return previous;
}
