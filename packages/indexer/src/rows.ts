// Reads nodes from a tree into columns, with one row a node.

import { createQuery, ELEMENT_NODE, type Host } from '@joyquery/core';
import { nameColumn, type NameColumn, type NameTable } from './name-table';

/** What is kept of each node, apart from its place in the tree. */
export interface Rows<N> {
  readonly nodes: readonly N[];
  readonly publicNodes: readonly object[];
  readonly marks: readonly unknown[];
  readonly elementNames: NameColumn;
  /** The attributes of node `n` are numbered from `attributeStarts[n]` up to the next start. */
  readonly attributeStarts: Int32Array;
  readonly attributeNames: NameColumn;
  readonly attributeCells: readonly unknown[];
}

export type Marker<N> = (node: N) => unknown;

export interface Recorder<N> {
  /** Of each row so far. */
  readonly depths: readonly number[];
  addNode(node: N, depth: number): void;
  /** Stops, and gives `false`, at more than `limit` rows or at a parent link that leads elsewhere. */
  addSubtree(root: N, depth: number, limit: number): boolean;
  finish(): Rows<N>;
}

/** It reads all that it needs of an element in one visit, while that is in the processor's cache. */
export function createRecorder<N>(
  host: Host<N>,
  mark: Marker<N> | undefined,
  elementTable: NameTable,
  attributeTable: NameTable,
): Recorder<N> {
  const { parentNode, wrap } = host;
  const { writtenName, eachAttribute } = host.reader!;
  const nodes: N[] = [];
  const marks: unknown[] = [];
  const depths: number[] = [];
  const nameIds: number[] = [];
  const starts: number[] = [];
  const attributeIds: number[] = [];
  const cells: unknown[] = [];

  function addAttribute(name: string, cell: unknown): void {
    attributeIds.push(attributeTable.numberOf(name));
    cells.push(cell);
  }

  function addRow(node: N, depth: number, isElement: boolean): void {
    nodes.push(node);
    if (mark !== undefined) marks.push(mark(node));
    depths.push(depth);
    nameIds.push(elementTable.numberOf(isElement ? writtenName(node) : ''));
    starts.push(cells.length);
    if (isElement) eachAttribute(node, addAttribute);
  }

  const addNode = (node: N, depth: number): void =>
    addRow(node, depth, host.nodeType(node) === ELEMENT_NODE);

  function addSubtree(root: N, depth: number, limit: number): boolean {
    const path = [root];
    let level = 0;
    function addElement(element: N): boolean {
      for (const parent = parentNode(element); level >= 0 && path[level] !== parent;) level--;
      if (level < 0) return true;
      path[++level] = element;
      addRow(element, depth + level, true);
      return nodes.length > limit;
    }
    addNode(root, depth);
    host.collect(createQuery(host, root, null, null, null), root, {}, addElement, 1);
    return level >= 0 && nodes.length <= limit;
  }

  function finish(): Rows<N> {
    // Copies have no spare capacity.
    const allNodes = nodes.slice();
    starts.push(cells.length);
    return {
      nodes: allNodes,
      publicNodes: wrap(nodes[0]) === nodes[0] ? (allNodes as object[]) : allNodes.map(wrap),
      marks: marks.slice(),
      elementNames: nameColumn(elementTable, nameIds),
      attributeStarts: new Int32Array(starts),
      attributeNames: nameColumn(attributeTable, attributeIds),
      attributeCells: cells.slice(),
    };
  }

  return { depths, addNode, addSubtree, finish };
}
