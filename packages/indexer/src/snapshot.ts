import {
  ELEMENT_NODE,
  localPart,
  lowerCase,
  type Host,
  type IndexReader,
  type Outline,
} from '@joyquery/core';
import { NameTable } from './name-table';
import { createRecorder, type Marker, type Rows } from './rows';

export const NONE = -1;

/** A tree in arrays. */
export interface Snapshot<N> extends Outline<N>, Rows<N> {
  readonly previousSiblings: Int32Array;
  readonly isTopAnElement: boolean;
  readonly valueOf: IndexReader<N>['valueOf'];
}

function shapeOf(depths: Int32Array): [Int32Array, Int32Array, Int32Array] {
  const { length } = depths;
  const parents = new Int32Array(length).fill(NONE, 0, 1);
  const previousSiblings = new Int32Array(length).fill(NONE, 0, 1);
  const ends = new Int32Array(length).fill(length);
  for (let number = 1; number < length; number++) {
    let parent = number - 1;
    let sibling = NONE;
    for (; depths[parent] >= depths[number]; parent = parents[parent]) {
      ends[parent] = number;
      sibling = parent;
    }
    parents[number] = parent;
    previousSiblings[number] = sibling;
  }
  return [parents, ends, previousSiblings];
}

/** `rows` are in document order, from the top on. */
export function snapshotOf<N>(host: Host<N>, rows: Rows<N>, depths: Int32Array): Snapshot<N> {
  const [parents, ends, previousSiblings] = shapeOf(depths);
  const isTopAnElement = host.nodeType(rows.nodes[0]) === ELEMENT_NODE;
  const shape = { parents, ends, previousSiblings, isTopAnElement, valueOf: host.reader!.valueOf };
  return Object.assign(shape, rows);
}

/** Gives `null` for a tree of more than `limit` nodes, or one whose links disagree. */
export function takeSnapshot<N>(
  host: Host<N>,
  top: N,
  limit: number,
  mark?: Marker<N>,
): Snapshot<N> | null {
  const { html, reader } = host;
  const elementTable = new NameTable(html ? lowerCase : reader!.omitsPrefixes ? String : localPart);
  const attributeTable = new NameTable(html ? lowerCase : String);
  const recorder = createRecorder(host, mark, elementTable, attributeTable);
  if (!recorder.addSubtree(top, 0, limit)) return null;
  return snapshotOf(host, recorder.finish(), new Int32Array(recorder.depths));
}

export function attributeOf<N>(tree: Snapshot<N>, element: number, name: string): string | null {
  const { names, ids } = tree.attributeNames;
  const end = tree.attributeStarts[element + 1];
  for (let at = tree.attributeStarts[element]; at < end; at++) {
    if (names[ids[at]] === name) return tree.valueOf(tree.attributeCells[at]);
  }
  return null;
}

/** In place. The loop in `evaluate` is slower for this, as its call of `wrap` goes to several hosts. */
export function publicNodesOf({ publicNodes }: Snapshot<unknown>, numbers: number[]): object[] {
  const nodes: unknown[] = numbers;
  for (let at = 0; at < numbers.length; at++) nodes[at] = publicNodes[numbers[at]];
  return nodes as object[];
}

/** The number of a node, found by way of its ancestors, or `NONE`. */
export function numberOf<N>(host: Host<N>, { nodes, ends }: Snapshot<N>, node: N): number {
  const path: N[] = [];
  for (let above: N | null = node; above !== nodes[0]; above = host.parentNode(above)) {
    if (above === null) return NONE;
    path.push(above);
  }
  let number = 0;
  while (path.length > 0) {
    const wanted = path.pop();
    const end = ends[number];
    for (number++; number < end && nodes[number] !== wanted;) number = ends[number];
    if (number === end) return NONE;
  }
  return number;
}
