// The entries of a selector: the generator, its eager twins `all` and `first`, and `matches`.

import type { Plan } from '../plan';
import {
  canScan,
  isPlainScan,
  matchesAsScanned,
  matchTestOf,
  reachOf,
  scanOf,
} from '../search-strategy';
import { emitPredicate } from './condition';
import { invoke, type Entry, type EntryTerms, type Target, type Term } from './target';
import { emitWalk } from './walk';

const ALL_ENTRIES: readonly Entry[] = ['stream', 'all', 'first', 'matches'];

/** The first `limit` descendants of the context that pass `predicate`. */
function emitCollect(hint: Term, predicate: Term, limit: number, target: Target): Term {
  const collect = target.host('collect');
  return target.walk([
    () => target.call(collect, target.query, target.node('root'), hint, predicate, limit),
  ]);
}

function emitUnion({ paths }: Plan, target: Target): Term {
  if (paths.length === 1) return emitWalk(paths[0].steps, true, target);
  const walks = paths.map(({ steps }) => emitWalk(steps, false, target));
  return target.walk([() => invoke(target, 'union', target.query, walks)]);
}

/** Where no `first` of its own would be faster, `stream` is emitted in its place. */
export function emitEntries(plan: Plan, target: Target, wanted = ALL_ENTRIES): EntryTerms {
  const { paths } = plan;
  const entries: EntryTerms = {};
  const isPlain = paths.every(isPlainScan);
  const [all, first] = [wanted.includes('all'), wanted.includes('first')];
  const streams = wanted.includes('stream') || (first && !isPlain);
  const scans = streams ? paths.every(canScan) : isPlain && (all || first);

  let predicate: Term = null;
  if (scans) {
    const { test, window } = scanOf(paths);
    const hint = target.hint(test);
    predicate = emitPredicate(test, target);
    if (streams) {
      const candidates = invoke(target, 'candidates', target.query, reachOf(paths), hint);
      entries.stream = target.stream(candidates, predicate, window);
    }
    if (isPlain && all) entries.all = emitCollect(hint, predicate, Infinity, target);
    if (isPlain && first) entries.first = emitCollect(hint, predicate, 1, target);
  }
  if (!isPlain && (all || (streams && !scans))) {
    entries.all = emitUnion(plan, target);
    if (streams && !scans)
      entries.stream = target.stream(target.call(entries.all, target.query), null);
  }
  if (wanted.includes('matches')) {
    entries.matches =
      scans && matchesAsScanned(paths) ? predicate : emitPredicate(matchTestOf(paths), target);
  }
  return entries;
}
