import { contextsOf, isList, isXmlList, type Context, type ElementOf } from '@joyquery/core';
import { recordOf } from './keys';
import { ShapeReader } from './records/shape-reader';
import { TableReader } from './tables/table-reader';
import type {
  Extracted,
  ExtractOptions,
  LiteralShape,
  ShapeArgument,
  TableOptions,
  TableRows,
} from './types';

/** cheerio's `$` and its selections know whether they hold XML, which their nodes do not. */
function withKind<O extends ExtractOptions<never>>(options: O, context: object | undefined): O {
  const xml = options.xml ?? (context && isList(context) ? isXmlList(context) : undefined);
  return xml === options.xml ? options : { ...options, xml };
}

/** A record with the fields of `shape`. Selectors default to the `jquery` dialect. */
export function extract<
  S extends LiteralShape<ElementOf<C>>,
  C extends Context = undefined,
  Outline = unknown,
>(
  shape: ShapeArgument<S, Outline>,
  context?: C,
  options?: ExtractOptions<ElementOf<C>> | null,
): Extracted<S> {
  const given: object | undefined = context ?? globalThis.document;
  const reader = new ShapeReader(shape, withKind(options ?? {}, given));
  if (given === undefined) throw new TypeError('There is no global document: pass a context');
  const nodes = contextsOf(given);
  if (nodes.length === 0) return reader.blank() as Extracted<S>;
  // Called for its check: it throws for a text or an attribute, which `record` would accept.
  reader.pageOf(nodes[0]);
  return reader.record(nodes.length > 1 ? nodes : nodes[0]) as Extracted<S>;
}

/** One object for each row of a `<table>`, keyed by its header. */
export function extractTable<
  S extends LiteralShape<ElementOf<C>>,
  C extends object,
  Outline = unknown,
>(table: C, options?: TableOptions<never, ShapeArgument<S, Outline>> | null): TableRows<S> {
  if (typeof table === 'string') {
    throw new TypeError(
      "extractTable takes an element, not a selector or markup: pass selectOne('table', document) or $('table')",
    );
  }
  if (table == null) throw new TypeError(`Expected a <table>, not ${String(table)}`);
  const reader = new TableReader(withKind(options ?? {}, table));
  const nodes = contextsOf(table);
  if (nodes.length !== 1) {
    throw new TypeError(`Expected one <table>, not a list of ${nodes.length}`);
  }
  const { columns, rows } = reader.read(nodes[0]);
  const records = Array.from(rows, (values) => recordOf(columns, values));
  // Not enumerable, so that the rows still compare and print as a plain array.
  const property = { value: columns, writable: true, configurable: true };
  return Object.defineProperty(records, 'columns', property) as TableRows<S>;
}
