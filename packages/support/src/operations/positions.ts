import {
  MEMO_INTERVAL,
  memoFor,
  once,
  type Move,
  type Query,
  type Predicate,
} from '@joyquery/core';

/** Whether `position` is An+B for some n. Position 0 stands for "not counted". */
export function isNth(position: number, a: number, b: number): boolean {
  if (position === 0) return false;
  return a === 0 ? position === b : (position - b) % a === 0 && (position - b) / a >= 0;
}

/**
 * How many elements from `start` on pass `test`; without one, how many there are.
 * Counts are shared as in `nearest`.
 */
export function countAlong<N>(
  query: Query<N>,
  start: N | null,
  move: Move<N>,
  test: Predicate<N> | null,
): number {
  let count = 0;
  let node = start;
  // A query about one element has no use for a memo until it has come some way.
  if (query.root === null) {
    for (; node !== null && query.fuel > 0; node = move(node, query), query.fuel--) {
      if (test === null || test(node, query)) count++;
    }
  }
  if (node === null) return count;

  const memo = memoFor<N, number>(query, test ?? move);
  const trail: N[] = [];
  const countsBefore: number[] = [];
  for (let steps = 0; node !== null; node = move(node, query), steps++) {
    const known = memo.get(node);
    if (known !== undefined) {
      count += known;
      break;
    }
    if (steps % MEMO_INTERVAL === 0) {
      trail.push(node);
      countsBefore.push(count);
    }
    if (test === null || test(node, query)) count++;
  }
  for (let place = 0; place < trail.length; place++) {
    memo.set(trail[place], count - countsBefore[place]);
  }
  return count;
}

/** The 1-based position among the siblings that pass `test`, or 0 if the element does not. */
export function position<N>(
  query: Query<N>,
  element: N,
  move: Move<N>,
  test: Predicate<N> | null,
): number {
  if (test !== null && !test(element, query)) return 0;
  return 1 + countAlong(query, move(element, query), move, test);
}

/** How far to look for siblings of the same type before counting them all. */
const SHORT_WALK = 16;

/**
 * The 1-based position among the siblings of the same type, counted along `move`. Any position
 * past `limit` may be given as `limit + 1`.
 */
export function typePosition<N>(query: Query<N>, element: N, move: Move<N>, limit: number): number {
  const { localName, hasName, namespace, namespaceFollowsName } = query.host;
  const name = localName(element);
  let count = 1;
  let node = move(element, query);
  for (let steps = 0; node !== null && steps < SHORT_WALK; node = move(node, query), steps++) {
    const isSameType =
      hasName(node, name) &&
      (namespaceFollowsName || namespace(node, query) === namespace(element, query));
    if (isSameType && ++count > limit) return count;
  }
  if (node === null) return count;

  const byDirection = once(query, typePosition, () => new Map<Move<N>, Map<N, number>>());
  let positions = byDirection.get(move);
  if (positions === undefined) byDirection.set(move, (positions = new Map()));
  if (!positions.has(element)) countTypes(query, element, move, positions);
  return positions.get(element)!;
}

/** Numbers all the siblings at once: with many types, a walk for each would be quadratic. */
function countTypes<N>(
  query: Query<N>,
  element: N,
  move: Move<N>,
  positions: Map<N, number>,
): void {
  const { localName, namespace, namespaceFollowsName, next, previous } = query.host;
  const back = move === next ? previous : next;
  let node: N | null = element;
  for (let further; (further = move(node, query)) !== null;) node = further;
  const counts = new Map<string | null, Map<string, number>>();
  for (; node !== null; node = back(node)) {
    const uri = namespaceFollowsName ? null : namespace(node, query);
    const byName = counts.get(uri) ?? new Map<string, number>();
    const name = localName(node);
    const count = (byName.get(name) ?? 0) + 1;
    counts.set(uri, byName.set(name, count));
    positions.set(node, count);
  }
}
