// The records of one file, as rows of values. An object would move a key such as "2024" to the front.

import type { Options } from '@joyquery/core';
import {
  compileField,
  distinctKeys,
  readTable,
  RecordReader,
  type CompiledField,
} from '@joyquery/extract/readers';
import { selectAll } from '@joyquery/runtime';
import type { ParsedFile } from '../search/job';
import type { FieldOption, RecordOptions } from './options';

export type Value = string | readonly string[] | null;

/** Records that have the same keys. Each row is read only when it is asked for. */
export interface RecordSet {
  readonly keys: readonly string[];
  readonly rows: Iterable<readonly Value[]>;
}

export function compileFields(
  fields: readonly FieldOption[],
  settings: Options<never>,
): CompiledField[] {
  return fields.map(({ name, isList, text }) =>
    compileField(name, isList ? [text] : text, settings),
  );
}

function* mapRows<T>(items: Iterable<T>, rowOf: (item: T) => Value[]): Generator<Value[]> {
  for (const item of items) yield rowOf(item);
}

function fieldRecords(matches: object[], file: ParsedFile, options: RecordOptions): RecordSet {
  const fields = compileFields(options.fields, file.settings);
  const reader = new RecordReader(file.document, { ...file.settings, base: options.base });
  return {
    keys: fields.map(({ name }) => name),
    rows: mapRows(matches, (match) => fields.map((field) => reader.value(field, match) as Value)),
  };
}

function withFileName({ keys, rows }: RecordSet, name: string): RecordSet {
  return { keys: distinctKeys(['file', ...keys]), rows: mapRows(rows, (row) => [name, ...row]) };
}

export function recordSetsOf(file: ParsedFile, options: RecordOptions): RecordSet[] {
  const { document, settings, placement } = file;
  const matches = selectAll(options.selector, document, settings);
  const sets = options.readsTables
    ? matches.map((table) => readTable(table, settings.xml))
    : [fieldRecords(matches, file, options)];
  return placement.isLabelled ? sets.map((set) => withFileName(set, placement.name)) : sets;
}
