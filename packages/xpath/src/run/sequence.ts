// The nodes that positions are counted in. A sequence is a view, so narrowing it costs nothing.

import type { TreeNode } from '../tree/node-reader';

export interface Sequence {
  readonly size: number;
  /** From 0, in the direction of the axis. */
  at(place: number): TreeNode;
  /**
   * For a view of the list that all sequences of its axis share: how many of its nodes from `place`
   * on are neighbours in that list.
   */
  readonly stretch?: (place: number) => number;
}

export const sequenceOf = (nodes: readonly TreeNode[]): Sequence => ({
  size: nodes.length,
  at: (place) => nodes[place],
});

export const nodesIn = (sequence: Sequence): TreeNode[] =>
  Array.from({ length: sequence.size }, (_, place) => sequence.at(place));

/** Every `stride`th node from position `from` up to position `to`, which count from 1. */
export function slice(sequence: Sequence, from: number, to: number, stride: number): Sequence {
  const { stretch } = sequence;
  const outer = (place: number): number => from - 1 + place * stride;
  return {
    size: Math.max(0, Math.floor((Math.min(to, sequence.size) - from) / stride) + 1),
    at: (place) => sequence.at(outer(place)),
    stretch: stretch && ((place) => Math.ceil(stretch(outer(place)) / stride)),
  };
}

/**
 * Searches the sequences of one step with one test, and skips the runs of nodes that have failed it
 * before. So the sequences of all the nodes of a tree take little more than linear time.
 */
export class SequenceSearch {
  /** For a node, how many neighbours from there on are known to fail. */
  private readonly runs = new Map<TreeNode, number>();

  constructor(private readonly test: (node: TreeNode) => boolean) {}

  some(sequence: Sequence): boolean {
    const { size, stretch } = sequence;
    for (let start = 0, end; start < size; start = end) {
      end = Math.min(size, start + (stretch?.(start) ?? 1));
      if (stretch ? this.someBetween(sequence, start, end) : this.test(sequence.at(start)))
        return true;
    }
    return false;
  }

  private someBetween(sequence: Sequence, start: number, end: number): boolean {
    const passed: [node: TreeNode, place: number][] = [];
    let place = start;
    while (place < end) {
      const node = sequence.at(place);
      const run = this.runs.get(node);
      if (run === undefined && this.test(node)) break;
      passed.push([node, place]);
      place += run ?? 1;
    }
    for (const [node, from] of passed) this.runs.set(node, place - from);
    return place < end;
  }
}
