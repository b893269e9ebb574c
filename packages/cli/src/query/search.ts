import { selectAll, selectOne } from '@joyquery/runtime';
import type { Element } from '@joyquery/reader';
import { inChunks, type ParsedFile, type SearchEvent } from '../search/job';
import { formatMatches } from './format-matches';
import { mixedPrefixesNote } from './mixed-prefixes';
import type { QueryOptions } from './options';

function findCandidates({ document, settings }: ParsedFile, options: QueryOptions): Element[] {
  const { selector, attribute, firstOnly } = options;
  // In XML the later matches show whether the first has the wrong prefix.
  const mayLookFurther = settings.xml && !settings.functions;
  if (!firstOnly || attribute || mayLookFurther) return selectAll(selector, document, settings);
  const first = selectOne(selector, document, settings);
  return first ? [first] : [];
}

export function* printMatches(file: ParsedFile, options: QueryOptions): Generator<SearchEvent> {
  const { attribute, firstOnly } = options;
  const found = findCandidates(file, options);
  const all = attribute ? found.filter((element) => element.hasAttribute(attribute)) : found;
  const note = file.settings.xml && mixedPrefixesNote(all, options);
  if (note) yield { kind: 'note', text: `${file.placement.name}: ${note}` };
  const matches = firstOnly ? all.slice(0, 1) : all;
  if (matches.length > 0) yield { kind: 'found' };
  yield* inChunks(formatMatches(matches, options, file.placement));
}
