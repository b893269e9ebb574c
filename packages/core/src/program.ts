// What the emitter writes. Precompiled modules hold this shape, so it belongs to the format.

import type { BoundFunctions, Host, Query, Test } from './host';

/** A selector's code, bound to one host. An inlined call has only the entries that it needs. */
export interface Entries<N> {
  /** Searches no further than it is asked to, in the live tree. */
  stream(query: Query<N>): Iterator<N>;
  all(query: Query<N>): N[];
  /** An array of at most one element. Present where it beats `stream`. */
  first?(query: Query<N>): N[];
  matches: Test<N>;
}

export interface Linkable {
  link<N>(host: Host<N>): Entries<N>;
  /** The results of `link`, kept by `entriesOf`. */
  linked?: WeakMap<object, unknown>;
}

/** A pseudo-class that the user's functions may define. */
export interface PseudoClassUse {
  readonly name: string;
  readonly offset: number;
  /** Why the selector is invalid if they do not. */
  readonly problem?: string;
  /** For an unknown name: the nearest built-in one, or `''`. */
  readonly similar?: string;
}

export interface Program extends Linkable {
  readonly selector: string;
  /** Standard CSS with the same meaning under a document or fragment, and under an element. */
  readonly standard?: readonly [string | null, string | null];
  readonly pseudoClasses?: readonly PseudoClassUse[];
  /** `bindFunctions`, named by the program so that bundles without pseudo-classes lose it. */
  readonly bind?: (program: Program, source: object | null | undefined) => BoundFunctions | null;
  /** How far its last search of a large tree went, which tells what an index would save. */
  distances?: { all?: number; first?: number };
}

export function entriesOf<N>(program: Linkable, host: Host<N>): Entries<N> {
  const linked = (program.linked ??= new WeakMap());
  let entries = linked.get(host) as Entries<N> | undefined;
  if (entries === undefined) linked.set(host, (entries = program.link(host)));
  return entries;
}
