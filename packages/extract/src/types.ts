import type { DefaultElement, Options } from '@joyquery/core';

/** Declared as a method, so that it may name a narrower type, such as `HTMLAnchorElement`. */
type ElementFunction<E> = { read(element: E): unknown }['read'];

/** `'selector'`, `'selector@attribute'`, `'@attribute'`, or a selector and what to read there. */
export type Field<E = DefaultElement> =
  | string
  | {
      readonly selector: string;
      /** An attribute's name, a function of the element, or a shape. The default is tidy text. */
      readonly value?: string | ElementFunction<E> | Shape<E>;
    };

/** The fields of a record by name. A field in an array is read from every match. */
export interface Shape<E = DefaultElement> {
  readonly [name: string]: Field<E> | readonly Field<E>[];
}

type ValueOf<V> = V extends (element: never) => infer Result
  ? Result
  : V extends object
    ? Extracted<V>
    : string;

type FieldValue<F> = F extends { readonly value: infer V } ? ValueOf<V> : string;

/** The record that `extract` gives for a shape. */
export type Extracted<S> = {
  -readonly [Name in keyof S]: S[Name] extends readonly (infer F)[]
    ? FieldValue<F>[]
    : FieldValue<S[Name]> | null;
};

export interface ExtractOptions<E = DefaultElement> extends Options<E> {
  /** The page's own URL, against which `href`, `src`, `action` and `poster` are made absolute. */
  base?: string | { readonly href: string };
  /** The language tag by which `number` reads `1,299` and `1.299`. The default is the nearest `lang`. */
  locale?: string;
  /** A selector for what to leave out of texts and markup, and for rows to leave out of a table. */
  ignore?: string;
}

export interface TableOptions<E = DefaultElement, S = Shape<E>> extends ExtractOptions<E> {
  /** How many rows are the header. The default is the `thead`, or else the leading rows of `th`. */
  headerRows?: number;
  /** Read from each row, and added to its record. */
  fields?: S;
}

/** Tidy text by column; `null` where the row has no cell. */
export type TableRow = Record<string, string | null>;

/** `columns` has the keys in the page's order, which an object does not keep for the likes of "2024". */
export type TableRows<Row = TableRow> = Row[] & { columns?: string[] };
