// The plan: what a selector asks of a tree. All dialects, combinators and axes lower to it.

import type { Query } from '@joyquery/core';
import type { Axis } from '@joyquery/parser';

/**
 * `host` leads to the shadow host; `host-context` goes on through its ancestors. `set` stays on
 * those of the elements found so far that the step's `nth` or `except` keeps.
 */
export type StepAxis = Axis | 'host' | 'host-context' | 'set';

/** The positions An+B, counted from 1. */
export interface Nth {
  readonly a: number;
  readonly b: number;
  readonly fromEnd: boolean;
}

/** Ranks along an axis, from 1 and inclusive. */
export interface Window {
  readonly from: number;
  readonly to: number;
  /** Many calls may take this step from one element, so even a step down must memoise. */
  readonly isShared?: boolean;
}

export interface Step {
  readonly axis: StepAxis;
  readonly test: Test;
  readonly window?: Window;
  /** Keeps these positions of the whole set, in document order. */
  readonly nth?: Nth;
  /** Drops what these paths reach from the whole set. */
  readonly except?: readonly (readonly Step[])[];
  /**
   * Set on a step that goes back through a window. To test `b` against `a ~ b:limit(2)`, it steps
   * back to an `a`, and asks that `b` pass `test` and rank in `window` along `axis` from there.
   */
  readonly retraces?: { readonly axis: Axis; readonly test: Test; readonly window: Window };
}

export type Comparison = 'present' | '=' | '~=' | '|=' | '^=' | '$=' | '*=';

export type Fact =
  | 'empty'
  | 'hidden'
  | 'root'
  | 'scope'
  /** It is the context. */
  | 'context'
  | 'child-of-context'
  | 'inside-context'
  | 'in-html-document';

/** An `identifier` is a string or a type selector, as the `raw_argument` flag says at run time. */
type Value = string | number | { imag: number; real: number } | { identifier: string };

export type Argument =
  | { readonly kind: 'value'; readonly value: Value }
  | { readonly kind: 'selector'; readonly paths: readonly Path[] };

/* eslint-disable @typescript-eslint/no-explicit-any -- the host decides what a node is */
type Answer = (element: any, query: Query<any>) => unknown;
/** It is given the compiled form of each of the test's `operands`. */
export type OutsideFunction = (element: any, query: Query<any>, ...operands: Answer[]) => unknown;
/* eslint-enable @typescript-eslint/no-explicit-any */

/** A question about one element. */
export type Test =
  | { readonly kind: 'constant'; readonly value: boolean }
  | { readonly kind: 'and' | 'or'; readonly tests: readonly Test[] }
  | { readonly kind: 'not'; readonly test: Test }
  | { readonly kind: 'name' | 'id' | 'class'; readonly name: string }
  /** The name with its prefix. Asked in XML only. */
  | { readonly kind: 'qualified-name'; readonly name: string }
  | { readonly kind: 'namespace'; readonly uri: string | null }
  | {
      readonly kind: 'attribute';
      /** `null` for none, `'*'` for any, and `''` where `name` is written with its prefix. */
      readonly namespace: string | null;
      readonly name: string;
      readonly comparison: Comparison;
      readonly value: string;
      readonly ignoresCase: boolean;
    }
  | {
      readonly kind: 'position';
      readonly a: number;
      readonly b: number;
      readonly fromEnd: boolean;
      /** The siblings that count. The element must be one of them. */
      readonly among: Test | 'all' | 'type';
    }
  | { readonly kind: 'fact'; readonly fact: Fact }
  | { readonly kind: 'state'; readonly pseudoClass: string }
  | { readonly kind: 'language'; readonly range: string; readonly isExtended: boolean }
  | { readonly kind: 'text'; readonly text: string; readonly ignoresCase: boolean }
  /** The tidy text is `text`, or else holds it in any letter case. */
  | { readonly kind: 'tidy-text'; readonly text: string; readonly isWhole: boolean }
  /** The tidy text matches a regular expression. */
  | { readonly kind: 'text-matches'; readonly pattern: string; readonly flags: string }
  /** The text holds one of these. */
  | { readonly kind: 'any-text'; readonly texts: readonly string[]; readonly ignoresCase: boolean }
  /**
   * An `or` of the cases, which tries only those whose key is, in lower case, the value of
   * `attribute`, one of the classes if that is `class`, or the element's name if it is `null`.
   */
  | {
      readonly kind: 'dispatch';
      readonly attribute: string | null;
      readonly cases: readonly { readonly key: string; readonly test: Test }[];
    }
  /** The path from the element finds something. */
  | { readonly kind: 'finds'; readonly steps: readonly Step[] }
  /** The same for a path with `set` steps, which is walked a set at a time. */
  | { readonly kind: 'selects'; readonly steps: readonly Step[] }
  /** The path from the context leads to the element. */
  | { readonly kind: 'reached'; readonly steps: readonly Step[] }
  /** It passes `test` and ranks in `window`: among its siblings for `child`, else under the context. */
  | {
      readonly kind: 'ranks';
      readonly axis: StepAxis;
      readonly test: Test;
      readonly window: Window;
    }
  /** What the plan has no form for, from another front end. It cannot be precompiled. */
  | {
      readonly kind: 'outside';
      readonly label: string;
      readonly test: OutsideFunction;
      readonly operands?: readonly Test[];
      /** The attribute that is all it reads, and without which it fails. The test is then a key. */
      readonly name?: string;
    }
  /** The user has a function of this name. */
  | { readonly kind: 'is-custom'; readonly name: string }
  | { readonly kind: 'call'; readonly name: string; readonly arguments: readonly Argument[] };

/** One complex selector at the top level. */
export interface Path {
  readonly steps: readonly Step[];
  /** It starts with a combinator or an axis, so `matches` walks it from the element. */
  readonly isRelative: boolean;
}

/** A selector list that has been through the passes. */
export interface Plan {
  readonly paths: readonly Path[];
}

export const ALWAYS: Test = { kind: 'constant', value: true };
export const NEVER: Test = { kind: 'constant', value: false };
export const IN_HTML: Test = { kind: 'fact', fact: 'in-html-document' };

export const isAlways = (test: Test): boolean => test.kind === 'constant' && test.value;
export const isNever = (test: Test): boolean => test.kind === 'constant' && !test.value;

export const and = (...tests: Test[]): Test => ({ kind: 'and', tests });
export const or = (...tests: Test[]): Test => ({ kind: 'or', tests });
export const not = (test: Test): Test => ({ kind: 'not', test });
export const fact = (fact: Fact): Test => ({ kind: 'fact', fact });
export const finds = (...steps: Step[]): Test => ({ kind: 'finds', steps });

export const hasAttribute = (name: string): Extract<Test, { kind: 'attribute' }> => ({
  kind: 'attribute',
  namespace: null,
  name,
  comparison: 'present',
  value: '',
  ignoresCase: false,
});

export const conjunctsOf = (test: Test): readonly Test[] =>
  test.kind === 'and' ? test.tests : [test];
