// `collect` on the index: starts from the rarest posting list, where a subtree is a range.

import { once, type Hint, type Query, type Predicate } from '@joyquery/core';
import { lowerBound } from './lower-bound';
import type { Postings } from './postings';

/** Ancestors narrow the search when they are this many times rarer than the candidates. */
const NARROWING_FACTOR = 4;

/** Tests the `candidates` from `start` up to `end`, or else all those numbers. */
function scanRange(
  query: Query<number>,
  candidates: Int32Array | undefined,
  start: number,
  end: number,
  test: Predicate<number>,
  found: number[],
  limit: number,
): void {
  if (candidates === undefined) {
    for (let number = start; number < end; number++) {
      if (test(number, query) && found.push(number) === limit) return;
    }
    return;
  }
  for (let place = lowerBound(candidates, start), last = -1; place < candidates.length; place++) {
    const number = candidates[place];
    if (number >= end) return;
    if (number !== last && test(number, query) && found.push(number) === limit) return;
    last = number;
  }
}

export function scan(
  postings: Postings,
  ends: Int32Array,
  query: Query<number>,
  root: number,
  { keys, ancestorKeys }: Hint,
  test: Predicate<number>,
  limit: number,
): number[] {
  // A query may scan many subtrees with one hint, and a merged list is costly to make.
  const candidates =
    keys &&
    (root === query.root ? postings.rarest(keys) : once(query, keys, () => postings.rarest(keys)));
  if (candidates?.length === 0) return [];
  const found: number[] = [];
  const end = ends[root];
  let start = root + 1;
  const count = candidates?.length ?? end - start;
  const mayNarrow = ancestorKeys !== undefined && root === query.root && count > NARROWING_FACTOR;
  const ancestors = mayNarrow ? postings.rarest(ancestorKeys) : null;
  if (ancestors === null || ancestors.length * NARROWING_FACTOR >= count) {
    scanRange(query, candidates, start, end, test, found, limit);
    return found;
  }
  for (let at = 0; at < ancestors.length && start < end && found.length < limit; at++) {
    const ancestor = ancestors[at];
    if (ends[ancestor] <= start) continue;
    start = Math.max(start, ancestor + 1);
    scanRange(query, candidates, start, Math.min(end, ends[ancestor]), test, found, limit);
    start = ends[ancestor];
  }
  return found;
}
