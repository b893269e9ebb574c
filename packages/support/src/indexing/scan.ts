// `collect` on the index: starts from the rarest posting list, where a subtree is a range.

import type { Hint, Keys, Query, Test } from '../host';
import type { Postings } from './postings';

/** Ancestors narrow the search when they are this many times rarer than the candidates. */
const NARROWING_FACTOR = 4;

/** The first place in `list`, from `low` on, whose number is at least `number`. */
function lowerBound(list: Int32Array, low: number, number: number): number {
  for (let high = list.length; low < high;) {
    const middle = (low + high) >>> 1;
    if (list[middle] < number) low = middle + 1;
    else high = middle;
  }
  return low;
}

function rarest<N>(postings: Postings<N>, choices: readonly Keys[] | undefined): Int32Array | null {
  if (choices === undefined || choices.length === 0) return null;
  const counts = choices.length > 1 ? choices.map((keys) => postings.count(keys)) : [0];
  return postings.list(choices[counts.indexOf(Math.min(...counts))]);
}

export function scanner<N>(postings: Postings<N>, ends: Int32Array) {
  return (
    query: Query<number>,
    root: number,
    hint: Hint,
    test: Test<number>,
    limit: number,
  ): number[] => {
    // A query may scan many subtrees with one hint, and a merged list is costly to make.
    const notes = (query.notes ??= new Map());
    let lists = notes.get(hint) as [Int32Array | null, Int32Array | null] | undefined;
    if (lists === undefined) {
      const own = rarest(postings, hint.keys);
      const isWorthNarrowing =
        root === query.root && (own === null || own.length > NARROWING_FACTOR);
      notes.set(
        hint,
        (lists = [own, isWorthNarrowing ? rarest(postings, hint.ancestorKeys) : null]),
      );
    }
    const [candidates, ancestors] = lists;
    const found: number[] = [];
    let place = 0;

    function scan(start: number, end: number): void {
      if (candidates === null) {
        for (let number = start; number < end; number++) {
          if (test(number, query) && found.push(number) === limit) return;
        }
        return;
      }
      let last = -1;
      for (place = lowerBound(candidates, place, start); place < candidates.length; place++) {
        const number = candidates[place];
        if (number >= end) return;
        if (number !== last && test(number, query) && found.push(number) === limit) return;
        last = number;
      }
    }

    const end = ends[root];
    let start = root + 1;
    const narrows =
      ancestors !== null &&
      root === query.root &&
      ancestors.length * NARROWING_FACTOR < (candidates?.length ?? end - start);
    if (!narrows) {
      scan(start, end);
      return found;
    }
    for (let at = 0; at < ancestors.length && start < end && found.length < limit; at++) {
      const ancestor = ancestors[at];
      if (ends[ancestor] <= start) continue;
      scan(Math.max(start, ancestor + 1), Math.min(end, ends[ancestor]));
      start = ends[ancestor];
    }
    return found;
  };
}
