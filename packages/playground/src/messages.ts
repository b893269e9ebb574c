// What the page and its worker say to each other.

import type { Dialect } from '@joyquery/runtime';

export interface Question {
  readonly selector: string;
  readonly markup: string;
  readonly dialect: Dialect;
  readonly format: 'html' | 'xml';
}

export interface ElementRow {
  readonly kind: 'element';
  readonly depth: number;
  readonly name: string;
  readonly attributes: readonly (readonly [name: string, value: string])[];
  /** Its text, where it holds nothing else. */
  readonly text: string;
  /** Its place among the matches, from 1. */
  readonly match?: number;
}

/** One line of the tree. */
export type Row =
  | ElementRow
  | { readonly kind: 'text'; readonly depth: number; readonly text: string }
  | { readonly kind: 'gap'; readonly lines: number; readonly matches: number };

export interface Problem {
  readonly reason: string;
  /** Two lines: a piece of the selector, and a caret under the fault. */
  readonly excerpt?: string;
}

export interface Answer {
  readonly rows?: readonly Row[];
  /** Absent if no query ran. */
  readonly count?: number;
  readonly plan?: string;
  readonly code?: string;
  readonly warnings?: readonly string[];
  readonly selectorProblem?: Problem;
  readonly markupProblem?: Problem;
}
