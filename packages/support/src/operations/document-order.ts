import { memoFor, nearest, type Query } from '@joyquery/core';
import { position } from './positions';

const hasNext = <N>(element: N, query: Query<N>): boolean => query.host.next(element) !== null;
const isLast = <N>(element: N, query: Query<N>): boolean => query.host.next(element) === null;
const isLeaf = <N>(element: N, query: Query<N>): boolean => query.host.firstChild(element) === null;

export function lastChild<N>(element: N, query: Query<N>): N | null {
  return nearest(query, query.host.firstChild(element), query.host.next, isLast);
}

/** The first element after the subtree of `element`. */
export function afterSubtree<N>(element: N, query: Query<N>): N | null {
  const { next, parent } = query.host;
  const sibling = next(element);
  if (sibling !== null) return sibling;
  const ancestor = nearest(query, parent(element), parent, hasNext);
  return ancestor === null ? null : next(ancestor);
}

export function nextInDocument<N>(element: N, query: Query<N>): N | null {
  return query.host.firstChild(element) ?? afterSubtree(element, query);
}

export function previousInDocument<N>(element: N, query: Query<N>): N | null {
  const { previous, parent } = query.host;
  return nearest(query, previous(element), lastChild, isLeaf) ?? parent(element);
}

/** A sort that passes this many other children for each of its own is not repeated. */
const SPARSE = 32;

/** Sorts `children` in place. Positions are memoised, so many sorts under one parent stay linear. */
function sortSiblings<N>(
  query: Query<N>,
  parent: N,
  children: N[],
  wanted: Map<N | null, N[]>,
): void {
  const { firstChild, next, previous } = query.host;
  const sparseParents = memoFor<N, true>(query, sortSiblings);
  if (sparseParents.has(parent)) {
    const placeOf = (child: N): number => position(query, child, previous, null);
    children.sort((a, b) => placeOf(a) - placeOf(b));
    return;
  }
  let passed = 0;
  for (
    let child = firstChild(parent), place = 0;
    child !== null && place < children.length;
    child = next(child)
  ) {
    if (wanted.has(child)) children[place++] = child;
    else passed++;
  }
  if (passed > SPARSE * children.length) sparseParents.set(parent, true);
}

/** Sorts and drops repeats, by walking only the branches that lead to the elements. */
export function inDocumentOrder<N>(query: Query<N>, elements: N[]): N[] {
  const { parentNode, sort } = query.host;
  const presorted = elements.length < 2 ? elements : sort?.(elements);
  if (presorted) return presorted;

  const wanted = new Set(elements);
  const branches = new Map<N | null, N[]>();
  for (const element of wanted) {
    if (branches.has(element)) continue;
    branches.set(element, []);
    for (let node: N | null = element; node !== null;) {
      const above: N | null = parentNode(node);
      const siblings = branches.get(above);
      if (siblings) siblings.push(node);
      else branches.set(above, [node]);
      node = siblings ? null : above;
    }
  }

  const sorted: N[] = [];
  for (const pending = branches.get(null)!.reverse(); pending.length > 0;) {
    const node = pending.pop()!;
    if (wanted.has(node)) sorted.push(node);
    const children = branches.get(node)!;
    if (children.length > 1) sortSiblings(query, node, children, branches);
    while (children.length > 0) pending.push(children.pop()!);
  }
  return sorted;
}

/** All that the paths of a list reach. */
export function union<N>(query: Query<N>, walks: ((query: Query<N>) => N[])[]): N[] {
  return inDocumentOrder(
    query,
    walks.flatMap((walk) => walk(query)),
  );
}
