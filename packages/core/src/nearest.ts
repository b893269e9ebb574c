import type { Move, Query, Test } from './host';
import { notesOn } from './query';

/** A long walk leaves a note this often: later walks stay short, and few notes are made. */
export const NOTE_INTERVAL = 8;

/**
 * The first element from `start` on that passes `test`. Walks that run into each other share their
 * answer, so all the calls of one query take linear time. A test serves one `move` only.
 */
export function nearest<N>(
  query: Query<N>,
  start: N | null,
  move: Move<N>,
  test: Test<N>,
): N | null {
  let node = start;
  for (; node !== null && query.fuel > 0; node = move(node, query)) {
    query.fuel--;
    if (test(node, query)) return node;
  }
  if (node === null) return null;

  const notes = notesOn<N, N | null>(query, test);
  let found = notes.get(node);
  if (found !== undefined) return found;
  const trail = [node];
  for (let steps = 1; !test(node, query); steps++) {
    node = move(node, query);
    if (node === null || (found = notes.get(node)) !== undefined) break;
    if (steps < 3 || steps % NOTE_INTERVAL === 0) trail.push(node);
  }
  if (found === undefined) found = node;
  for (const passed of trail) notes.set(passed, found);
  return found;
}

/** Asks `test` about each element once. */
export function remember<N>(query: Query<N>, element: N, test: Test<N>): boolean {
  const notes = notesOn<N, boolean>(query, test);
  let answer = notes.get(element);
  if (answer === undefined) notes.set(element, (answer = Boolean(test(element, query))));
  return answer;
}

const isOrigin = <N>(element: N, query: Query<N>): boolean => element === query.origin;

/** Whether the element is a descendant of the context. */
export function isInside<N>(query: Query<N>, element: N): boolean {
  const { parent } = query.host;
  return query.origin === null || nearest(query, parent(element), parent, isOrigin) !== null;
}
