import type { ShapeReader } from '@joyquery/extract/readers';
import { Search, type Match, type Run } from '@joyquery/stream';
import { printable } from '../common/printable';
import type { SearchEvent } from '../jobs/events';
import type { InputFile, Searcher } from '../jobs/job';
import { missedPrefixNote } from '../notes/prefixes';
import { loadFunctions } from '../search/load-functions';
import { examineRecords } from './examine';
import { columnsOf, formatRecords, isDelimited } from './format-records';
import type { RecordOptions } from './options';
import { recordSource, selectorOf, withFileName } from './records';

/** The selectors of the fields that no record had. */
function fruitlessSelectors(fields: ShapeReader): string[] {
  const empty = fields.keys.filter((_, place) => fields.found[place] === 0);
  return fields.uses().flatMap((use) => (empty.includes(use.field) ? (selectorOf(use) ?? []) : []));
}

function* notesOn(
  file: InputFile,
  run: Run,
  fields: ShapeReader,
  { selector, dialect }: RecordOptions,
): Generator<SearchEvent> {
  const { keys, found, count } = fields;
  if (count > 0) {
    yield { kind: 'fields', hasValue: new Map(keys.map((key, place) => [key, found[place] > 0])) };
  }
  if (run.syntax !== 'xml') return;
  const suspects = count > 0 ? fruitlessSelectors(fields) : [selector];
  const note = missedPrefixNote(suspects, dialect, run.document.names);
  if (note) yield { kind: 'note', text: `${printable(file.name)}: ${note}` };
}

/** With no match, CSV is still its header. */
async function* atLeastOneBatch(run: Run): AsyncGenerator<Match[]> {
  let isEmpty = true;
  for await (const matches of run) {
    isEmpty = false;
    yield matches;
  }
  if (isEmpty) yield [];
}

async function* printRecords(
  file: InputFile,
  search: Search,
  options: RecordOptions,
): AsyncGenerator<SearchEvent> {
  const run = await file.open(search);
  const source = recordSource(options, run.settings);
  let isFound = false;
  let needsColumns = isDelimited(options);
  for await (const matches of atLeastOneBatch(run)) {
    const sets = source
      .setsOf(matches as object[])
      .map((set) => (file.isLabelled ? withFileName(set, file.name) : set));
    if (needsColumns) yield { kind: 'columns', file: file.name, columns: columnsOf(sets) };
    needsColumns = false;
    for (const event of formatRecords(sets, options)) {
      if (!isFound) yield { kind: 'found' };
      isFound = true;
      yield event;
    }
    source.forget();
  }
  yield* notesOn(file, run, source.fields, options);
}

/** Throws for a bad selector, field or module of functions. */
export async function prepareRecords(options: RecordOptions): Promise<Searcher> {
  const { selector, dialect, namespaces, fields, ignore, diagnoses, readsTables } = options;
  const functions = await loadFunctions(options.functionsPath);
  const search = new Search(selector, {
    dialect,
    namespaces,
    functions,
    fields: [...fields],
    ignore,
    // The header of CSV has the columns of all tables in the file.
    needsWholeTree: diagnoses
      ? '--why'
      : readsTables && isDelimited(options)
        ? '--table'
        : undefined,
  });
  if (!diagnoses) return (file) => printRecords(file, search, options);
  const { diagnoseFile } = await import('../why/diagnose-file');
  return (file) => diagnoseFile(file, search, examineRecords(options));
}
