// `:from()` and `:limit()`, seen from the starting element. Each function offers the matches from
// number `from` to number `to` to `visit`, and tells whether `visit` ended the walk by saying yes.

import { nearest, once, type Hint, type Move, type Query, type Predicate } from '@joyquery/core';
import { afterSubtree, nextInDocument, previousInDocument } from './document-order';

export function windowAlong<N>(
  query: Query<N>,
  start: N | null,
  move: Move<N>,
  test: Predicate<N>,
  from: number,
  to: number,
  visit: Predicate<N>,
  stop: N | null = null,
): boolean {
  let node = start;
  for (let rank = 1; rank <= to; rank++) {
    node = nearest(query, rank === 1 ? node : move(node!, query), move, test);
    if (node === null || node === stop) break;
    if (rank >= from && visit(node, query)) return true;
  }
  return false;
}

/** No two elements share children, so this walk needs no memo. */
export function windowOfChildren<N>(
  query: Query<N>,
  parent: N,
  test: Predicate<N>,
  from: number,
  to: number,
  visit: Predicate<N>,
): boolean {
  const { firstChild, next } = query.host;
  for (let node = firstChild(parent), rank = 0; node !== null && rank < to; node = next(node)) {
    if (test(node, query) && ++rank >= from && visit(node, query)) return true;
  }
  return false;
}

/** Searches from elements nearer the top overlap at most this many times. */
const SHALLOW = 12;

function isFarBelowContext<N>({ host, origin }: Query<N>, element: N): boolean {
  let depth = 0;
  for (
    let above: N | null = element;
    above !== null && above !== origin;
    above = host.parent(above)
  ) {
    if (++depth > SHALLOW) return true;
  }
  return false;
}

/** With no `hint`, or from a deep element, the search is memoised. */
export function windowBelow<N>(
  query: Query<N>,
  start: N,
  includesStart: boolean,
  hint: Hint | null,
  test: Predicate<N>,
  from: number,
  to: number,
  visit: Predicate<N>,
): boolean {
  if (includesStart && test(start, query)) {
    if (from === 1 && visit(start, query)) return true;
    [from, to] = [Math.max(1, from - 1), to - 1];
    if (to === 0) return false;
  }
  if (hint === null || isFarBelowContext(query, start)) {
    const stop = nearest(query, afterSubtree(start, query), nextInDocument, test);
    const first = nextInDocument(start, query);
    return windowAlong(query, first, nextInDocument, test, from, to, visit, stop);
  }
  const found = query.host.collect(query, start, hint, test, to);
  return found.some((element, place) => place + 1 >= from && visit(element, query));
}

/** The `preceding` axis: backwards through the document, but past the ancestors of `start`. */
export function windowBefore<N>(
  query: Query<N>,
  start: N,
  test: Predicate<N>,
  from: number,
  to: number,
  visit: Predicate<N>,
): boolean {
  const { parent } = query.host;
  const searches = once(
    query,
    windowBefore,
    () => new Map<Predicate<N>, [Predicate<N>, Predicate<N>]>(),
  );
  const matchBefore = (element: N): N | null =>
    nearest(query, previousInDocument(element, query), previousInDocument, test);
  const matchAbove = (element: N): N | null => nearest(query, parent(element), parent, testAbove);
  if (!searches.has(test)) {
    // Memos are kept by test, so each chain needs a function of its own.
    const endsRun = (element: N): boolean => matchBefore(element) !== matchAbove(element);
    searches.set(test, [(element) => test(element, query), endsRun]);
  }
  const [testAbove, endsRun] = searches.get(test)!;

  let ancestor = matchAbove(start);
  let node = start;
  for (let rank = 1; rank <= to; rank++) {
    let before = matchBefore(node);
    if (before !== null && before === ancestor) {
      // Jump over the whole run of matching ancestors that have no other match between them.
      const outermost = nearest(query, ancestor, matchAbove, endsRun);
      if (outermost === null) break;
      [before, ancestor] = [matchBefore(outermost), matchAbove(outermost)];
    }
    if (before === null) break;
    node = before;
    if (rank >= from && visit(node, query)) return true;
  }
  return false;
}
