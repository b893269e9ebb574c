// What the page and its worker say to each other. For each question the worker sends a `Reading`, if
// the markup or its format is new, and then an `Answer`.

import type { Dialect } from '@joyquery/core';

export type Syntax = 'html' | 'xml';

export interface Question {
  readonly selector: string;
  readonly markup: string;
  readonly dialect: Dialect;
  readonly format: Syntax | 'auto';
}

/** An error, a warning or a hint, in the page's own terms. */
export interface Advice {
  readonly text: string;
  /** Changes to the form, each offered as a button. */
  readonly fixes?: readonly Fix[];
  /** The selector, cut around the character at fault. */
  readonly excerpt?: { readonly before: string; readonly fault: string; readonly after: string };
}

export type Fix = Partial<Omit<Question, 'markup'>>;

export interface ElementRow {
  readonly kind: 'element';
  readonly depth: number;
  readonly name: string;
  readonly attributes: readonly (readonly [name: string, value: string])[];
  /** Its text, where it holds nothing else. */
  readonly text: string;
}

/** One line of the tree. A processing instruction is drawn as a comment. */
export type Row =
  ElementRow | { readonly kind: 'text' | 'comment'; readonly depth: number; readonly text: string };

export interface Reading {
  readonly kind: 'reading';
  /** Absent if the reading was stopped. */
  readonly syntax?: Syntax;
  readonly rows: readonly Row[];
  readonly warnings: readonly Advice[];
  readonly problem?: Advice;
}

export interface Match {
  /** An element's name, `@name`, `text()`, `comment()` and so on. */
  readonly label: string;
  /** An element's tidy text, or another node's value. */
  readonly text: string;
  /** The line of the tree that has the node, or else its parent. */
  readonly row: number;
  /** What is boxed in that line: `tag`, `text`, or an attribute's place. */
  readonly part?: 'tag' | 'text' | number;
}

/** Why one alternative of the selector finds nothing. */
export interface Reason {
  readonly steps: readonly { readonly text: string; readonly count: number }[];
  readonly hints: readonly Advice[];
}

export interface Answer {
  readonly kind: 'answer';
  /** Absent if no query ran, or if it gave a value. */
  readonly matches?: readonly Match[];
  /** What an XPath expression gave in place of nodes. */
  readonly value?: { readonly type: string; readonly text: string };
  readonly reasons?: readonly Reason[];
  readonly plan?: string;
  readonly code?: string;
  readonly warnings?: readonly Advice[];
  readonly problem?: Advice;
}
