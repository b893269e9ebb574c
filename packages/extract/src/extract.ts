import { contextsOf, isList, isXmlList, type Context, type ElementOf } from '@joyquery/core';
import { setKey } from './keys';
import { RecordReader } from './record-reader';
import { compileShape } from './shape';
import { readTable } from './table';
import type { Extracted, ExtractOptions, Shape, TableRow } from './types';

function xmlSetting(context: object, options?: ExtractOptions<never> | null): boolean | undefined {
  return options?.xml ?? (isList(context) ? isXmlList(context) : undefined);
}

/** A record with the fields of `shape`. Selectors default to the `jquery` dialect. */
export function extract<S extends Shape<ElementOf<C>>, C extends Context = undefined>(
  shape: S,
  context?: C,
  options?: ExtractOptions<ElementOf<C>> | null,
): Extracted<S> {
  const fields = compileShape(shape, options ?? {});
  const given: object | undefined = context ?? globalThis.document;
  if (given === undefined) throw new TypeError('There is no global document: pass a context');
  const nodes = contextsOf(given);
  if (nodes.length === 0) {
    const blanks = fields.map((field) => [field.name, field.isList ? [] : null]);
    return Object.fromEntries(blanks) as Extracted<S>;
  }
  const reader = new RecordReader(nodes[0], { ...options, xml: xmlSetting(given, options) });
  return reader.record(fields, nodes.length > 1 ? nodes : nodes[0]) as Extracted<S>;
}

/** One object for each row of a `<table>`, keyed by its header. */
export function extractTable(table: object, options?: ExtractOptions<never> | null): TableRow[] {
  if (table == null) throw new TypeError(`Expected a <table>, not ${String(table)}`);
  const nodes = contextsOf(table);
  if (nodes.length !== 1) {
    throw new TypeError(`Expected one <table>, not a list of ${nodes.length}`);
  }
  const { keys, rows } = readTable(nodes[0], xmlSetting(table, options));
  return Array.from(rows, (values) => {
    const row: TableRow = {};
    keys.forEach((key, column) => setKey(row, key, values[column]));
    return row;
  });
}
