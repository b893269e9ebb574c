import { inChunks, type ParsedFile, type Placement, type SearchEvent } from '../search/job';
import { delimitedLine } from './delimited';
import type { RecordOptions } from './options';
import { recordSetsOf, type RecordSet } from './records';

function* jsonObjects(sets: readonly RecordSet[]): Generator<string> {
  for (const { keys, rows } of sets) {
    const labels = keys.map((key) => `${JSON.stringify(key)}:`);
    for (const row of rows) {
      yield `{${row.map((value, column) => labels[column] + JSON.stringify(value)).join(',')}}`;
    }
  }
}

/** The command writes the brackets of an array, which spans all files. */
function* jsonLines(
  sets: readonly RecordSet[],
  isArray: boolean,
  isContinued: boolean,
): Generator<string> {
  for (const object of jsonObjects(sets)) {
    yield isArray ? `${isContinued ? ',' : ''}\n  ${object}` : `${object}\n`;
    isContinued = true;
  }
}

function* delimitedLines(
  sets: readonly RecordSet[],
  header: readonly string[],
  options: RecordOptions,
): Generator<string> {
  for (const { keys, rows } of sets) {
    const places = new Map(keys.map((key, place) => [key, place]));
    const sources = header.map((key) => places.get(key));
    for (const row of rows) {
      yield delimitedLine(
        sources.map((place) => (place === undefined ? null : row[place])),
        options,
      );
    }
  }
}

/** The tables of a file share one header. One that is printed already serves if it has every key. */
function* printHeader(
  sets: readonly RecordSet[],
  { name, header: printed = [] }: Placement,
  options: RecordOptions,
): Generator<SearchEvent, readonly string[]> {
  const columns = [...new Set(sets.flatMap(({ keys }) => keys))];
  if (new Set([...printed, ...columns]).size === printed.length) return printed;
  if (printed.length > 0) {
    const text = `${name}: has other columns, so a blank line and a new header come before its rows`;
    yield { kind: 'warning', text };
    yield { kind: 'output', text: '\n' };
  }
  yield { kind: 'header', columns };
  yield { kind: 'output', text: delimitedLine(columns, options) };
  return columns;
}

export function* printRecords(file: ParsedFile, options: RecordOptions): Generator<SearchEvent> {
  const { format } = options;
  const { placement } = file;
  const sets = recordSetsOf(file, options);
  const lines =
    format === 'csv' || format === 'tsv'
      ? delimitedLines(sets, yield* printHeader(sets, placement, options), options)
      : jsonLines(sets, format === 'json', placement.isContinued);
  for (const chunk of inChunks(lines)) {
    yield chunk;
    yield { kind: 'found' };
  }
}
