import type { DefaultElement, Options } from '@joyquery/core';
import type { ValueOfText } from './value-types';

/** Declared as a method, so that it may name a narrower type, such as `HTMLAnchorElement`. */
type ElementFunction<E> = { read(element: E): unknown }['read'];

/** `'selector'`, `'selector@attribute | filter || other'`, XPath, or such a text and what to do there. */
export type Field<E = DefaultElement> =
  | string
  | {
      readonly selector: string;
      /** An attribute's name, a function of the element, a shape, `Number` or `String`. */
      readonly value?: string | ElementFunction<E> | Shape<E>;
      /** Gets each value that is not `null`. */
      // eslint-disable-next-line @typescript-eslint/no-explicit-any -- the selector decides the type
      readonly transform?: (value: any) => unknown;
    };

/** The fields of a record by name. A field in an array is read from every match. */
export interface Shape<E = DefaultElement> {
  readonly [name: string]: Field<E> | readonly Field<E>[];
}

type ValueOf<V, Text> = V extends (element: never) => infer Result
  ? Result
  : V extends object
    ? Extracted<V>
    : ValueOfText<Text>;

type Untransformed<F> = F extends { readonly selector: infer Text }
  ? F extends { readonly value: infer V }
    ? ValueOf<V, Text>
    : ValueOfText<Text>
  : ValueOfText<F>;

type FieldValue<F> = F extends { readonly transform: (value: never) => infer Result }
  ? Result
  : Untransformed<F>;

/** The record that `extract` gives for a shape. */
export type Extracted<S> = {
  -readonly [Name in keyof S]: S[Name] extends readonly (infer F)[]
    ? FieldValue<F>[]
    : FieldValue<S[Name]> | null;
};

/**
 * As a constraint, this accepts what `Shape` does, and has TypeScript keep the texts of the fields
 * and the members of arrays as they are written. `const` would do so too, but needs TypeScript 5.
 */
export interface LiteralShape<E> {
  readonly [name: string]:
    LiteralField<E> | readonly [LiteralField<E>] | readonly LiteralField<E>[];
}

type LiteralText = (string & {}) | `${string} `;

type LiteralField<E> =
  | LiteralText
  | {
      readonly selector: LiteralText;
      readonly value?: string | ElementFunction<E> | LiteralShape<E>;
      readonly transform?: CallableFunction;
    };

/* eslint-disable @typescript-eslint/no-explicit-any -- an outline has no types for its functions */
type TransformInput<F> = F extends { readonly value: infer V }
  ? unknown extends V
    ? any
    : Exclude<Untransformed<F>, null>
  : Untransformed<F>;
/* eslint-enable @typescript-eslint/no-explicit-any */

/** TypeScript infers `Outline`, the shape without its functions, before it types their parameters. */
type WithTransforms<Outline> = {
  [Key in keyof Outline]: Outline[Key] | WithTransforms<Outline[Key]>;
} & {
  transform?: ((value: TransformInput<Outline>) => unknown) | string | object;
};

/** The shape `S`, written in place so that each `transform` knows the type of its value. */
export type ShapeArgument<S, Outline> = S | (S & WithTransforms<Outline>);

export interface ExtractOptions<E = DefaultElement> extends Options<E> {
  /** The page's own URL, against which `href`, `src`, `action` and `poster` are made absolute. */
  base?: string | { readonly href: string };
  /** The language tag by which `number` reads `1,299` and `1.299`. The default is the nearest `lang`. */
  locale?: string;
  /** A selector for what to leave out of texts and markup, and for rows to leave out of a table. */
  ignore?: string;
}

export interface TableOptions<E = DefaultElement, Fields = Shape<E>> extends ExtractOptions<E> {
  /** How many rows are the header. The default is the `thead`, or else the leading rows of `th`. */
  headerRows?: number;
  /** Read from each row, and added to its record. */
  fields?: Fields;
}

/** Tidy text by column; `null` where the row has no cell. */
export type TableRow = Record<string, string | null>;

/** `columns` has the keys in the page's order, which an object does not keep for the likes of "2024". */
export type TableRows<S> = (string extends keyof S ? TableRow : Extracted<S> & TableRow)[] & {
  columns?: string[];
};
