// The records of one file, as rows of values. An object would move a key such as "2024" to the front.

import { isXPath, type Options } from '@joyquery/core';
import { distinctKeys, ShapeReader, TableReader, type Use } from '@joyquery/extract/readers';
import type { RecordOptions } from './options';

/** Records that have the same columns. Each row is read only when it is asked for. */
export interface RecordSet {
  readonly columns: readonly string[];
  readonly rows: Iterable<readonly unknown[]>;
}

export interface RecordSource {
  /** The reader of the `-f` fields, which counts how many records have each. */
  readonly fields: ShapeReader;
  /** One set for each table, or else one for all the matches. */
  setsOf(matches: readonly object[]): RecordSet[];
  /** Lets go of the matches read so far. */
  forget(): void;
}

function* mapRows<T>(items: Iterable<T>, rowOf: (item: T) => unknown[]): Generator<unknown[]> {
  for (const item of items) yield rowOf(item);
}

export function recordSource(options: RecordOptions, settings: Options<never>): RecordSource {
  const { fields: shape, base, locale, ignore, headerRows } = options;
  const reading = { ...settings, base, locale, ignore };
  if (options.readsTables) {
    const tables = new TableReader({ ...reading, headerRows, fields: shape });
    return {
      fields: tables.fields,
      setsOf: (matches) => matches.map((table) => tables.read(table)),
      forget: () => tables.forget(),
    };
  }
  const fields = new ShapeReader(shape, reading);
  return {
    fields,
    setsOf: (matches) => [
      { columns: fields.keys, rows: mapRows(matches, (match) => fields.values(match)) },
    ],
    forget: () => fields.forget(),
  };
}

/** The selector or XPath of one alternative of a field; `null` for the record's own element. */
export const selectorOf = ({ text, language }: Use): string | null =>
  text !== null && language === 'xpath' && !isXPath(text) ? `xpath=${text}` : text;

export function withFileName({ columns, rows }: RecordSet, name: string): RecordSet {
  return {
    columns: distinctKeys(['file', ...columns]),
    rows: mapRows(rows, (row) => [name, ...row]),
  };
}
