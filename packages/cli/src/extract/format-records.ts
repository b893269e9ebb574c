import { CHUNK_LENGTH, inChunks, weightOfRow, type SearchEvent } from '../jobs/events';
import { arrayItem } from '../search/layout';
import { cellOf, lineOf } from './delimited';
import type { RecordOptions } from './options';
import type { RecordSet } from './records';

const NEEDS_ESCAPE = /["\\\0-\x1f\ud800-\udfff]/;

/** Most values are plain text, for which this is faster than `JSON.stringify`. */
const jsonOf = (value: unknown): string =>
  typeof value === 'string' && !NEEDS_ESCAPE.test(value) ? `"${value}"` : JSON.stringify(value);

function* jsonLines(sets: readonly RecordSet[], isArray: boolean): Generator<string> {
  for (const { columns, rows } of sets) {
    const labels = columns.map((key, place) => `${place > 0 ? ',' : ''}${JSON.stringify(key)}:`);
    for (const row of rows) {
      let members = '';
      for (let place = 0; place < row.length; place++) {
        members += labels[place] + jsonOf(row[place]);
      }
      yield isArray ? arrayItem(`{${members}}`) : `{${members}}\n`;
    }
  }
}

function* delimitedLines(sets: readonly RecordSet[], options: RecordOptions): Generator<string> {
  for (const { rows } of sets) {
    for (const row of rows) {
      const cells = row.map((value) => cellOf(value, options));
      yield lineOf(cells, options);
    }
  }
}

/** The tables of a file share one header, which has the columns of them all. */
export const columnsOf = (sets: readonly RecordSet[]): string[] => [
  ...new Set(sets.flatMap(({ columns }) => columns)),
];

/** As cells, not as lines: an earlier file's header may put the columns in another order. */
function* tableRows(sets: readonly RecordSet[], options: RecordOptions): Generator<SearchEvent> {
  const header = columnsOf(sets);
  let chunk: string[][] = [];
  let weight = 0;
  for (const { columns, rows } of sets) {
    const placeOf = new Map(columns.map((column, place) => [column, place]));
    const places = header.map((column) => placeOf.get(column));
    for (const row of rows) {
      chunk.push(places.map((place) => (place === undefined ? '' : cellOf(row[place], options))));
      if ((weight += weightOfRow(chunk.at(-1)!)) < CHUNK_LENGTH) continue;
      yield { kind: 'rows', rows: chunk };
      [chunk, weight] = [[], 0];
    }
  }
  if (chunk.length > 0) yield { kind: 'rows', rows: chunk };
}

export const isDelimited = ({ format }: RecordOptions): boolean =>
  format === 'csv' || format === 'tsv';

/** Gives no event if there is no record. */
export function formatRecords(
  sets: readonly RecordSet[],
  options: RecordOptions,
): Iterable<SearchEvent> {
  if (!isDelimited(options)) return inChunks(jsonLines(sets, options.format === 'json'));
  return options.readsTables ? tableRows(sets, options) : inChunks(delimitedLines(sets, options));
}
