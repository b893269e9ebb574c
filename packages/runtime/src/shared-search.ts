// One selector, searched from many elements of a tree that does not change meanwhile. The searches
// share the memos of one query, so that `~ dd.note` from each `dt` takes linear time in all.

import { ELEMENT_NODE, entriesOf, type Query } from '@joyquery/core';
import { isShallow } from '@joyquery/support';
import type { LiveProgram } from './live-program';

/**
 * The results from `start`, or with `wantsFirst` at least the first of them. `null` where a search
 * by itself is needed, or is as good: subtrees overlap little unless the tree is deep.
 */
export function searchSharing<N>(
  program: LiveProgram,
  shared: Query<N>,
  start: N,
  wantsFirst: boolean,
): N[] | null {
  const { host } = shared;
  if (program.staysBelow && isShallow(shared, start)) return null;
  const sharing = host.nodeType(start) === ELEMENT_NODE && program.forEachStart(wantsFirst);
  if (!sharing) return null;
  shared.memo ??= new Map();
  return entriesOf(sharing, host).all({ ...shared, starts: [start] });
}

/** For a list as the context, where each member has positions of its own, as in `~ li a:last`. */
export function searchFromEach<N>(program: LiveProgram, query: Query<N>, starts: N[]): N[] | null {
  const areElements = starts.every((start) => query.host.nodeType(start) === ELEMENT_NODE);
  const sharing = areElements && query.functions === null && program.forEachStart(false);
  if (!sharing) return null;
  query.memo ??= new Map();
  return starts.flatMap((start) =>
    entriesOf(sharing, query.host).all({ ...query, starts: [start] }),
  );
}
