import type { Context, ElementOf } from '@joyquery/core';
import { contextsOf } from './contexts';
import { setKey } from './keys';
import { RecordReader } from './record-reader';
import { compileShape } from './shape';
import { readTable } from './table';
import type { Extracted, ExtractOptions, Shape, TableRow } from './types';

/** A record with the fields of `shape`. Selectors are in the `jquery` dialect unless told otherwise. */
export function extract<S extends Shape<ElementOf<C>>, C extends Context = undefined>(
  shape: S,
  context?: C,
  options?: ExtractOptions<ElementOf<C>> | null,
): Extracted<S> {
  const fields = compileShape(shape, options ?? {});
  const nodes = contextsOf(context);
  const record =
    nodes.length === 0
      ? Object.fromEntries(fields.map(({ name, isList }) => [name, isList ? [] : null]))
      : new RecordReader(nodes[0], options ?? {}).record(
          fields,
          nodes.length > 1 ? nodes : nodes[0],
        );
  return record as Extracted<S>;
}

/** One object for each row of a `<table>`, keyed by its header. */
export function extractTable(table: object, options?: ExtractOptions<never> | null): TableRow[] {
  if (table == null) throw new TypeError(`Expected a <table>, not ${String(table)}`);
  const nodes = contextsOf(table);
  if (nodes.length !== 1)
    throw new TypeError(`Expected one <table>, not a list of ${nodes.length}`);
  const { keys, rows } = readTable(nodes[0], options?.xml);
  return Array.from(rows, (values) => {
    const row: TableRow = {};
    keys.forEach((key, column) => setKey(row, key, values[column]));
    return row;
  });
}
