// The entries that search: the generator, and its eager twins.

import type { Search } from '../plan';
import type { ConditionEmitter } from './axis-moves';
import { invoke, type Entry, type EntryTerms, type Target, type Term } from './target';
import { emitWalk } from './walk';

/** The first `limit` descendants of the context that pass `test`. */
function emitCollect(hint: Term, test: Term, limit: number, target: Target): Term {
  const collect = target.host('collect');
  return target.walk([
    () => target.call(collect, target.query, target.node('root'), hint, test, limit),
  ]);
}

/** `scanTest` is the function for the scan's test, if there is one already. */
export function emitSearch(
  { scan, walks }: Search,
  wanted: readonly Entry[],
  scanTest: Term,
  target: Target,
  emit: ConditionEmitter,
): EntryTerms {
  const { query } = target;
  const entries: EntryTerms = {};
  const wants = (entry: Entry): boolean => wanted.includes(entry);
  // Without a `first` of its own, a search takes the first result of its stream.
  const streams = wants('stream') || (wants('first') && walks !== undefined);

  if (scan && (streams || (!walks && (wants('all') || wants('first'))))) {
    const test = scanTest ?? target.test(emit(scan.test, target));
    const hint = target.hint(scan.test);
    if (streams) {
      const candidates = invoke(target, 'candidates', query, scan.reach, hint);
      entries.stream = target.stream(candidates, test, scan.window);
    }
    if (!walks && wants('all')) entries.all = emitCollect(hint, test, Infinity, target);
    if (!walks && wants('first')) entries.first = emitCollect(hint, test, 1, target);
  }
  if (walks && (wants('all') || (streams && !scan))) {
    const each = walks.map((steps) => emitWalk(steps, walks.length === 1, target, emit));
    const all =
      each.length === 1 ? each[0] : target.walk([() => invoke(target, 'union', query, each)]);
    if (streams && !scan) entries.stream = target.stream(target.call(all, query), null);
    entries.all = all;
  }
  return entries;
}
