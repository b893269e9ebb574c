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
}

/** Tidy text by column; `null` where the row has no cell. */
export type TableRow = Record<string, string | null>;
