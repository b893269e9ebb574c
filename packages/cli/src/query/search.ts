import { Search, type Match } from '@joyquery/stream';
import { printable } from '../common/printable';
import { inChunks, type SearchEvent } from '../jobs/events';
import type { InputFile, Searcher } from '../jobs/job';
import { missedPrefixNote, mixedPrefixesNote } from '../notes/prefixes';
import { loadFunctions } from '../search/load-functions';
import { formatMatches, labelOf } from './format-matches';
import { isElementMatch } from './matches';
import type { QueryOptions } from './options';

/** Bounds the names that are kept for a note, whatever the file holds. */
const MAX_NAMES = 1000;

async function* printMatches(
  file: InputFile,
  search: Search,
  options: QueryOptions,
): AsyncGenerator<SearchEvent> {
  const { selector, dialect, firstOnly, output } = options;
  const run = await file.open(search);
  const isXml = run.syntax === 'xml';
  const names = new Set<string>();
  let count = 0;
  for await (const found of run) {
    if (count === 0) yield { kind: 'found' };
    for (const match of isXml && names.size < MAX_NAMES ? found : []) {
      if (isElementMatch(match)) names.add(match.name);
    }
    const matches = firstOnly ? found.slice(0, 1) : found;
    count += matches.length;
    yield* inChunks(formatMatches(matches, options, file));
    if (firstOnly) break;
  }
  if (output === 'count') yield { kind: 'text', text: `${labelOf(file)}${count}\n` };
  if (!isXml) return;
  const note =
    count === 0
      ? missedPrefixNote([selector], dialect, run.document.names)
      : mixedPrefixesNote(selector, dialect, names);
  if (note) yield { kind: 'note', text: `${printable(file.name)}: ${note}` };
}

/** Throws for a bad selector or a bad module of functions. */
export async function prepareQuery(options: QueryOptions): Promise<Searcher> {
  const { selector, dialect, namespaces, attribute, firstOnly, diagnoses } = options;
  const functions = await loadFunctions(options.functionsPath);
  const hasAttribute = (match: Match): boolean =>
    isElementMatch(match) && match.hasAttribute(attribute!);
  const search = new Search(selector, {
    dialect,
    namespaces,
    functions,
    where: attribute === undefined ? undefined : hasAttribute,
    // Without functions, the matches that come with the first are free, and may show that it has
    // the wrong prefix.
    limit: firstOnly && functions ? 1 : undefined,
    needsWholeTree: diagnoses ? '--why' : undefined,
  });
  if (!diagnoses) return (file) => printMatches(file, search, options);
  const { diagnoseFile } = await import('../why/diagnose-file');
  return (file) =>
    diagnoseFile(file, search, (examiner, { document }, matches) => ({
      isFound: matches.length > 0,
      lines: examiner.steps(selector, document, attribute),
    }));
}
