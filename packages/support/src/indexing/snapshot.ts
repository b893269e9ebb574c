import { ELEMENT_NODE, type Host } from '../host';
import { createQuery } from '../query';

export const NONE = -1;

/** The shape of a tree in arrays. Node 0 is its top; the elements follow in document order. */
export interface Snapshot<N> {
  readonly nodes: readonly N[];
  readonly parents: Int32Array;
  /** The first number after each node's subtree. */
  readonly ends: Int32Array;
  readonly previousSiblings: Int32Array;
  readonly isTopAnElement: boolean;
}

const always = (): boolean => true;

/** Gives `null` for a tree of `limit` elements or more. */
export function takeSnapshot<N>(host: Host<N>, top: N, limit: number): Snapshot<N> | null {
  const elements = host.collect(createQuery(host, top, null, null, null), top, {}, always, limit);
  if (elements.length === limit) return null;
  const nodes = [top].concat(elements);
  const { length } = nodes;
  const parents = new Int32Array(length).fill(NONE, 0, 1);
  const previousSiblings = new Int32Array(length).fill(NONE, 0, 1);
  const ends = new Int32Array(length).fill(length);
  for (let number = 1; number < length; number++) {
    const parentNode = host.parentNode(nodes[number]);
    let parent = number - 1;
    let sibling = NONE;
    for (; parent > 0 && nodes[parent] !== parentNode; parent = parents[parent]) {
      ends[parent] = number;
      sibling = parent;
    }
    parents[number] = parent;
    previousSiblings[number] = sibling;
  }
  const isTopAnElement = host.nodeType(top) === ELEMENT_NODE;
  return { nodes, parents, ends, previousSiblings, isTopAnElement };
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
