// The records of one file, as rows of values. An object would move a key such as "2024" to the front.

import type { Options } from '@joyquery/core';
import { distinctKeys, ShapeReader, TableReader } from '@joyquery/extract/readers';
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
  settings: Options<never> & { base?: string },
): ShapeReader {
  const shape = new Map(fields.map(({ name, isList, text }) => [name, isList ? [text] : text]));
  return new ShapeReader(shape, settings);
}

function* mapRows<T>(items: Iterable<T>, rowOf: (item: T) => Value[]): Generator<Value[]> {
  for (const item of items) yield rowOf(item);
}

function fieldRecords(matches: object[], file: ParsedFile, options: RecordOptions): RecordSet {
  const reader = compileFields(options.fields, { ...file.settings, base: options.base });
  return { keys: reader.keys, rows: mapRows(matches, (match) => reader.values(match) as Value[]) };
}

function tableRecords(matches: object[], file: ParsedFile): RecordSet[] {
  const reader = new TableReader(file.settings);
  return matches.map((table) => {
    const { columns, rows } = reader.read(table);
    return { keys: columns, rows: rows as Iterable<Value[]> };
  });
}

function withFileName({ keys, rows }: RecordSet, name: string): RecordSet {
  return { keys: distinctKeys(['file', ...keys]), rows: mapRows(rows, (row) => [name, ...row]) };
}

export function recordSetsOf(file: ParsedFile, options: RecordOptions): RecordSet[] {
  const { document, settings, placement } = file;
  const matches = selectAll(options.selector, document, settings);
  const sets = options.readsTables
    ? tableRecords(matches, file)
    : [fieldRecords(matches, file, options)];
  return placement.isLabelled ? sets.map((set) => withFileName(set, placement.name)) : sets;
}
