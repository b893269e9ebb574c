import { lowerCase } from '../ascii';
import { ELEMENT_NODE, type Host, type IndexReader } from '../host';
import { localPart } from '../namespaces';
import { createQuery } from '../query';
import { NameTable } from './name-table';

export const NONE = -1;

/** A name for each of a list of things: thing `i` is called `names[ids[i]]`. */
export interface NameColumn {
  readonly names: readonly string[];
  readonly ids: Uint16Array | Int32Array;
}

function nameColumn({ names }: NameTable, ids: number[]): NameColumn {
  return { names, ids: names.length <= 2 ** 16 ? new Uint16Array(ids) : new Int32Array(ids) };
}

/** A tree in arrays. Node 0 is its top; the elements follow in document order. */
export interface Snapshot<N> {
  readonly nodes: readonly N[];
  readonly publicNodes: readonly object[];
  readonly parents: Int32Array;
  /** The first number after each node's subtree. */
  readonly ends: Int32Array;
  readonly previousSiblings: Int32Array;
  readonly isTopAnElement: boolean;
  readonly elementNames: NameColumn;
  /** The attributes of node `n` are numbered from `attributeStarts[n]` up to the next start. */
  readonly attributeStarts: Int32Array;
  readonly attributeNames: NameColumn;
  readonly attributeCells: readonly unknown[];
  readonly valueOf: IndexReader<N>['valueOf'];
}

function shapeOf(depths: readonly number[]): [Int32Array, Int32Array, Int32Array] {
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

/**
 * Reads all that it needs of each element in one visit, while that is in the processor's cache.
 * Gives `null` for a tree of more than `limit` elements.
 */
export function takeSnapshot<N>(host: Host<N>, top: N, limit: number): Snapshot<N> | null {
  const { parentNode, html } = host;
  const { writtenName, omitsPrefixes, eachAttribute, valueOf } = host.reader!;
  const elementTable = new NameTable(html ? lowerCase : omitsPrefixes ? String : localPart);
  const attributeTable = new NameTable(html ? lowerCase : String);
  const isTopAnElement = host.nodeType(top) === ELEMENT_NODE;
  const nodes = [top];
  const depths = [0];
  const nameIds = [elementTable.numberOf(isTopAnElement ? writtenName(top) : '')];
  const starts = [0];
  const attributeIds: number[] = [];
  const cells: unknown[] = [];
  const path = [top];
  let depth = 0;

  function recordAttribute(name: string, cell: unknown): void {
    attributeIds.push(attributeTable.numberOf(name));
    cells.push(cell);
  }

  function recordElement(element: N): boolean {
    for (const parent = parentNode(element); depth > 0 && path[depth] !== parent;) depth--;
    path[++depth] = element;
    depths.push(depth);
    nameIds.push(elementTable.numberOf(writtenName(element)));
    starts.push(cells.length);
    eachAttribute(element, recordAttribute);
    return nodes.push(element) > limit;
  }

  if (isTopAnElement) eachAttribute(top, recordAttribute);
  const query = createQuery(host, top, null, null, null);
  if (host.collect(query, top, {}, recordElement, 1).length > 0) return null;
  starts.push(cells.length);
  const [parents, ends, previousSiblings] = shapeOf(depths);
  // Copies have no spare capacity.
  const allNodes = nodes.slice();
  return {
    nodes: allNodes,
    publicNodes: host.wrap(top) === top ? (allNodes as object[]) : allNodes.map(host.wrap),
    parents,
    ends,
    previousSiblings,
    isTopAnElement,
    elementNames: nameColumn(elementTable, nameIds),
    attributeStarts: new Int32Array(starts),
    attributeNames: nameColumn(attributeTable, attributeIds),
    attributeCells: cells.slice(),
    valueOf,
  };
}

export function attributeOf<N>(tree: Snapshot<N>, element: number, name: string): string | null {
  const { names, ids } = tree.attributeNames;
  const end = tree.attributeStarts[element + 1];
  for (let at = tree.attributeStarts[element]; at < end; at++) {
    if (names[ids[at]] === name) return tree.valueOf(tree.attributeCells[at]);
  }
  return null;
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
