import type { Move, Query, Predicate } from './host';
import { memoFor } from './query';

/** A long walk memoises its answer this often: later walks stay short, and the memo small. */
export const MEMO_INTERVAL = 8;

/**
 * The first element from `start` on that passes `test`. Walks that run into each other share their
 * answer, so all the calls of one query take linear time. A test serves one `move` only.
 */
export function nearest<N>(
  query: Query<N>,
  start: N | null,
  move: Move<N>,
  test: Predicate<N>,
): N | null {
  let node = start;
  for (; node !== null && query.fuel > 0; node = move(node, query)) {
    query.fuel--;
    if (test(node, query)) return node;
  }
  if (node === null) return null;

  const memo = memoFor<N, N | null>(query, test);
  let found = memo.get(node);
  if (found !== undefined) return found;
  const trail = [node];
  for (let steps = 1; !test(node, query); steps++) {
    node = move(node, query);
    if (node === null || (found = memo.get(node)) !== undefined) break;
    if (steps < 3 || steps % MEMO_INTERVAL === 0) trail.push(node);
  }
  if (found === undefined) found = node;
  for (const passed of trail) memo.set(passed, found);
  return found;
}

/** Asks `test` about each element once. */
export function remember<N>(query: Query<N>, element: N, test: Predicate<N>): boolean {
  const memo = memoFor<N, boolean>(query, test);
  let answer = memo.get(element);
  if (answer === undefined) memo.set(element, (answer = Boolean(test(element, query))));
  return answer;
}

const isOrigin = <N>(element: N, query: Query<N>): boolean => element === query.origin;

/** Whether the element is a descendant of the context. */
export function isInside<N>(query: Query<N>, element: N): boolean {
  const { parent } = query.host;
  return query.origin === null || nearest(query, parent(element), parent, isOrigin) !== null;
}
