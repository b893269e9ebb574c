// jQuery's positions: steps that choose from the whole set found so far.

import type { Query } from '@joyquery/core';
import { isNth } from './positions';

/** One step of a path that starts from a given set. */
export type Stage<N> = (starts: N[], query: Query<N>) => N[];

export function walkFrom<N>(query: Query<N>, starts: N[], stages: Stage<N>[]): N[] {
  return stages.reduce((found, stage) => stage(found, query), starts);
}

export function keepNth<N>(set: N[], a: number, b: number, fromEnd: boolean): N[] {
  return set.filter((_, index) => isNth(fromEnd ? set.length - index : index + 1, a, b));
}

/** The members that none of the paths, walked from the whole set, arrives at. */
export function keepUnreached<N>(query: Query<N>, set: N[], paths: Stage<N>[][]): N[] {
  const reached = new Set(paths.flatMap((stages) => walkFrom(query, set, stages)));
  return set.filter((element) => !reached.has(element));
}

export function selectsAny<N>(query: Query<N>, element: N, stages: Stage<N>[]): boolean {
  return walkFrom(query, [element], stages).length > 0;
}
