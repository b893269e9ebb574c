// What the emitter writes to. It defines each test once, as calls of the host and the intrinsics;
// one target turns those into source, and the other into closures.

import type { Host } from '@joyquery/core';
import type * as intrinsics from '@joyquery/support/intrinsics';
import type { OutsideFunction, Test, Window } from '../plan';

/** An expression that a target has made, or plain data, which stands for itself. */
export type Term = object | string | number | boolean | null;

export type Intrinsic = keyof typeof intrinsics;
export type Entry = 'stream' | 'all' | 'first' | 'matches';
export type EntryTerms = Partial<Record<Entry, Term>>;

export interface Target {
  /** The parameters of the function that a term ends up in. */
  readonly element: Term;
  readonly query: Term;
  readonly visit: Term;

  host(member: keyof Host<unknown>): Term;
  intrinsic(name: Intrinsic): Term;
  /** The function of an `outside` test. */
  external(callee: OutsideFunction): Term;
  /** One of the query's nodes. */
  node(name: 'root' | 'origin' | 'scope'): Term;
  /** An element or attribute name, as hosts take it. */
  name(name: string): Term;
  /** What a host can know of the elements that pass `test`. `isWhole`: no other test is asked of them. */
  hint(test: Test, isWhole?: boolean): Term;
  /** Works `value` out once, at linking. It must not depend on the parameters. */
  constant(label: string, value: Term): Term;

  call(callee: Term, ...operands: Term[]): Term;
  and(conditions: Term[]): Term;
  or(conditions: Term[]): Term;
  not(condition: Term): Term;
  is(left: Term, right: Term): Term;
  isNotNull(value: Term): Term;

  /** A function of `element` and `query`. A new one each time: memos are kept by function. */
  predicate(condition: Term): Term;
  /** A function of `element`, `visit` and `query`. */
  window(walk: Term): Term;
  /** A function of `query`. Each stage is given what the one before it found, the first `null`. */
  walk(stages: ((found: Term) => Term)[]): Term;
  /** A generator of `query`, for the `elements` that pass `predicate` and rank in `window`. */
  stream(elements: Term, predicate: Term, window?: Window): Term;
  /** A `Linkable`, whose entries are emitted for whichever host it is linked to. */
  linkable(emit: (target: Target) => EntryTerms): Term;
}

/** A call in the form that most intrinsics take. */
export function ask(target: Target, name: Intrinsic, ...operands: Term[]): Term {
  return target.call(target.intrinsic(name), target.query, target.element, ...operands);
}

export function invoke(target: Target, name: Intrinsic, ...operands: Term[]): Term {
  return target.call(target.intrinsic(name), ...operands);
}
