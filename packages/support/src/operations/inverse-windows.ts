// `:from()` and `:limit()` on forward axes, seen from the element: is it in the window of some
// starting element? This lets a path stream. Ranks are differences of running counts.

import { isInside, nearest, once, type Move, type Query, type Predicate } from '@joyquery/core';
import { lastChild, previousInDocument } from './document-order';
import { countAlong, position } from './positions';

/**
 * Ranks grow as starts get further away, so the first start that is far enough decides. A start is
 * passed over by fewer than `from` elements, which keeps the whole linear.
 */
function inSomeWindow<N>(
  query: Query<N>,
  first: N | null,
  outward: Move<N>,
  isStart: Predicate<N>,
  rankFrom: (start: N) => number,
  from: number,
  to: number,
): boolean {
  for (let node = first; (node = nearest(query, node, outward, isStart)) !== null;) {
    const rank = rankFrom(node);
    if (rank >= from) return rank <= to;
    node = outward(node, query);
  }
  return false;
}

/** No forward path starts before the context, so the count can begin there. */
function backToOrigin<N>(element: N, query: Query<N>): N | null {
  return element === query.origin ? null : previousInDocument(element, query);
}

function previousToOrigin<N>(element: N, query: Query<N>): N | null {
  return element === query.origin ? null : query.host.previous(element);
}

function countBefore<N>(query: Query<N>, element: N, test: Predicate<N>): number {
  return countAlong(query, backToOrigin(element, query), backToOrigin, test);
}

export function inChildWindow<N>(
  query: Query<N>,
  element: N,
  test: Predicate<N>,
  from: number,
  to: number,
): boolean {
  const rank = position(query, element, query.host.previous, test);
  return rank >= from && rank <= to;
}

export function inSiblingWindow<N>(
  query: Query<N>,
  element: N,
  isStart: Predicate<N>,
  test: Predicate<N>,
  from: number,
  to: number,
): boolean {
  const { previous } = query.host;
  const count = (last: N): number => countAlong(query, last, previousToOrigin, test);
  const rankFrom = (start: N): number => count(element) - count(start);
  return (
    Boolean(test(element, query)) &&
    inSomeWindow(query, previous(element), previous, isStart, rankFrom, from, to)
  );
}

/** Without `isStart`, the one start is the context. */
export function inDescendantWindow<N>(
  query: Query<N>,
  element: N,
  isStart: Predicate<N> | null,
  test: Predicate<N>,
  from: number,
  to: number,
  includesStart: boolean,
): boolean {
  const rankFrom = (start: N | null): number => {
    const skipped =
      start !== null && includesStart
        ? countBefore(query, start, test)
        : countAlong(query, start, backToOrigin, test);
    return countBefore(query, element, test) + 1 - skipped;
  };
  if (isStart === null) {
    const isOnAxis = (includesStart && element === query.origin) || isInside(query, element);
    const rank = isOnAxis && test(element, query) ? rankFrom(query.origin) : 0;
    return rank >= from && rank <= to;
  }
  const { parent } = query.host;
  const first = includesStart ? element : parent(element);
  return (
    Boolean(test(element, query)) && inSomeWindow(query, first, parent, isStart, rankFrom, from, to)
  );
}

export function inFollowingWindow<N>(
  query: Query<N>,
  element: N,
  isStart: Predicate<N>,
  test: Predicate<N>,
  from: number,
  to: number,
): boolean {
  // A window opens at the first element after the subtree of a start.
  const opensWindow = once(query, isStart, () => (opening: N): boolean => {
    let closed = query.host.previous(opening);
    while (closed !== null && !isStart(closed, query)) closed = lastChild(closed, query);
    return closed !== null;
  });
  const rankFrom = (opening: N): number =>
    countBefore(query, element, test) + 1 - countBefore(query, opening, test);
  return (
    Boolean(test(element, query)) &&
    inSomeWindow(query, element, backToOrigin, opensWindow, rankFrom, from, to)
  );
}
