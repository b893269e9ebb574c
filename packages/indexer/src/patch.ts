// Brings a snapshot up to date. Only the changed nodes, their lists of children and new subtrees are
// read from the tree. The rest is copied, which is far quicker as it touches no node.

import type { Host } from '@joyquery/core';
import { joinNumbers, joinRows, MAX_PIECES, type Piece } from './join-rows';
import { lowerBound } from './lower-bound';
import { createRecorder, type Marker } from './rows';
import { snapshotOf, type Snapshot } from './snapshot';

/** The sources of the new snapshot. */
const [OLD, FRESH] = [0, 1];

/** What it costs, in reads of a node, to list a child and to cut the columns at a changed node. */
const LISTING_COST = 1 / 4;
const CUTTING_COST = 1;

/** Nodes of the old snapshot that are still in their places, or the root of a new subtree. */
type Part<N> = Piece | { readonly root: N; readonly depth: number };

function depthsOf(parents: Int32Array): Int32Array {
  const depths = new Int32Array(parents.length);
  for (let node = 1; node < parents.length; node++) depths[node] = depths[parents[node]] + 1;
  return depths;
}

function addPiece<T>(parts: (T | Piece)[], source: number, start: number, end: number): void {
  const last = parts.at(-1) as Partial<Piece> | undefined;
  if (last?.source === source && last.end === start) last.end = end;
  else if (start < end) parts.push({ source, start, end });
}

/** What is under `parent` now, where that is made of `children`. */
function partsUnder<N>(
  { nodes, ends }: Snapshot<N>,
  parent: number,
  children: readonly N[],
  depth: number,
): Part<N>[] {
  let numbers: Map<N, number> | undefined;
  function numberOf(child: N): number | undefined {
    if (numbers === undefined) {
      numbers = new Map();
      for (let old = parent + 1; old < ends[parent]; old = ends[old]) numbers.set(nodes[old], old);
    }
    return numbers.get(child);
  }

  const parts: Part<N>[] = [];
  let expected = parent + 1;
  for (const child of children) {
    const isExpected = expected < ends[parent] && nodes[expected] === child;
    const number = isExpected ? expected : numberOf(child);
    if (number === undefined) parts.push({ root: child, depth });
    else addPiece(parts, OLD, number, (expected = ends[number]));
  }
  return parts;
}

/** The tables of names are handed on by each patch and forget nothing, so they need a fresh start. */
export function hasStaleNames(old: Snapshot<unknown>): boolean {
  const names = old.elementNames.names.length + old.attributeNames.names.length;
  return names > 2 * (old.nodes.length + old.attributeCells.length);
}

export interface Patched<N> {
  readonly snapshot: Snapshot<N>;
  /** Its cost, in nodes read from the tree. */
  readonly reads: number;
}

/** Gives `null` if it would cost more than `limit` reads, or join too many pieces. */
export function patchSnapshot<N>(
  host: Host<N>,
  old: Snapshot<N>,
  changedNodes: readonly number[],
  limit: number,
  mark?: Marker<N>,
): Patched<N> | null {
  const { nodes, ends, elementNames, attributeNames } = old;
  const changed = Int32Array.from(changedNodes).sort();
  const depths = depthsOf(old.parents);
  const recorder = createRecorder(host, mark, elementNames.table, attributeNames.table);
  const pieces: Piece[] = [];
  const pending: Part<N>[] = [{ source: OLD, start: 0, end: nodes.length }];
  /** The cost so far, apart from the rows that have been read. */
  let overhead = 0;
  for (let part; (part = pending.pop());) {
    const firstRow = recorder.depths.length;
    if ('root' in part) {
      if (!recorder.addSubtree(part.root, part.depth, limit - overhead)) return null;
    } else {
      const number = Math.min(part.end, changed[lowerBound(changed, part.start)] ?? Infinity);
      addPiece(pieces, OLD, part.start, number);
      if (number === part.end) continue;
      overhead += CUTTING_COST;
      const children: N[] = [];
      for (let child = host.firstChild(nodes[number]); child !== null; child = host.next(child)) {
        overhead += LISTING_COST;
        if (firstRow + overhead > limit) return null;
        children.push(child);
      }
      recorder.addNode(nodes[number], depths[number]);
      pending.push({ source: OLD, start: ends[number], end: part.end });
      const parts = partsUnder(old, number, children, depths[number] + 1);
      while (parts.length > 0) pending.push(parts.pop()!);
    }
    addPiece(pieces, FRESH, firstRow, recorder.depths.length);
  }
  if (recorder.depths.length === 0) return { snapshot: old, reads: 0 };
  if (pieces.length > MAX_PIECES) return null;

  const rows = joinRows(pieces, [old, recorder.finish()]);
  const sources = [depths, new Int32Array(recorder.depths)];
  const allDepths = joinNumbers(pieces, sources, new Int32Array(rows.nodes.length));
  const reads = recorder.depths.length + overhead;
  return { snapshot: snapshotOf(host, rows, allDepths), reads };
}
