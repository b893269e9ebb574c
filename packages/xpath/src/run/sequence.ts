// The nodes that positions are counted in. A sequence is a view, so narrowing it costs nothing.

import type { TreeNode } from '../tree/node-reader';

export interface Sequence {
  readonly size: number;
  /** From 0, in the direction of the axis. */
  at(place: number): TreeNode;
  /** Sequences that have the same one, and meet at a node, go on together until one of them ends. */
  readonly track?: object;
}

export const sequenceOf = (nodes: readonly TreeNode[]): Sequence => ({
  size: nodes.length,
  at: (place) => nodes[place],
});

export const nodesIn = (sequence: Sequence): TreeNode[] =>
  Array.from({ length: sequence.size }, (_, place) => sequence.at(place));

/** Every `stride`th node from position `from` up to position `to`, which count from 1. */
export function slice(sequence: Sequence, from: number, to: number, stride: number): Sequence {
  return {
    size: Math.max(0, Math.floor((Math.min(to, sequence.size) - from) / stride) + 1),
    at: (place) => sequence.at(from - 1 + place * stride),
    track: sequence.track,
  };
}

/**
 * Searches many sequences with one test, and skips the runs of nodes that have failed it in an
 * earlier one. So the sequences of all the nodes of a tree take little more than linear time.
 */
export class SequenceSearch {
  /** For each track and node: how many nodes from there on are known to fail. */
  private readonly runs = new Map<object, Map<TreeNode, number>>();

  constructor(private readonly test: (node: TreeNode) => boolean) {}

  some(sequence: Sequence): boolean {
    const { size, track } = sequence;
    if (track === undefined || size < 2) return nodesIn(sequence).some(this.test);
    const runs = this.runs.get(track) ?? new Map<TreeNode, number>();
    this.runs.set(track, runs);
    const passed: [node: TreeNode, place: number][] = [];
    let place = 0;
    while (place < size) {
      const node = sequence.at(place);
      const run = runs.get(node);
      if (run === undefined && this.test(node)) break;
      passed.push([node, place]);
      place += run ?? 1;
    }
    for (const [node, start] of passed) runs.set(node, place - start);
    return place < size;
  }
}
