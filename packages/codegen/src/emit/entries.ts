import type { Plan } from '../plan';
import { emitCondition } from './condition';
import { emitSearch } from './search';
import type { Entry, EntryTerms, Target } from './target';

const ALL_ENTRIES: readonly Entry[] = ['stream', 'all', 'first', 'matches'];

export function emitEntries(
  { search, matches }: Plan,
  target: Target,
  wanted = ALL_ENTRIES,
): EntryTerms {
  const test = wanted.includes('matches') ? target.test(emitCondition(matches, target)) : null;
  const scanTest = matches === search.scan?.test ? test : null;
  const entries = emitSearch(search, wanted, scanTest, target, emitCondition);
  if (test !== null) entries.matches = test;
  return entries;
}
