// What the emitter writes. Precompiled modules hold this shape, so it belongs to the format.

import type { BoundFunctions, Host, Query, Predicate } from './host';

/** A selector's code, bound to one host. An inlined call has only the entries that it needs. */
export interface Entries<N> {
  /** Searches no further than it is asked to, in the live tree. */
  stream(query: Query<N>): Iterator<N>;
  all(query: Query<N>): N[];
  /** An array of at most one element. Present where it beats `stream`. */
  first?(query: Query<N>): N[];
  matches: Predicate<N>;
}

/** A list, since a process has few hosts, and a map for each selector would be costly to make. */
interface Link {
  readonly host: object;
  readonly entries: object;
  readonly next: Link | undefined;
}

export interface Linkable {
  link<N>(host: Host<N>): Entries<N>;
  /** The results of `link`, kept by `entriesOf`. Clearing it makes the next query link again. */
  linked?: Link;
}

/** A pseudo-class that the user's functions may define. */
export interface PseudoClassUse {
  readonly name: string;
  readonly offset: number;
  /** Why the selector is invalid if they do not. */
  readonly problem?: string;
  /** For an unknown name: the nearest built-in one, or `''`. */
  readonly similar?: string;
  /** A further sentence for the error. */
  readonly cure?: string;
}

export interface Program extends Linkable {
  readonly selector: string;
  /**
   * Standard CSS with the same meaning under a document or fragment, and under an element. A third
   * member says that this holds in HTML documents only.
   */
  readonly standard?: readonly [string | null, string | null, 'html'?];
  readonly pseudoClasses?: readonly PseudoClassUse[];
  /** `bindFunctions`, named by the program so that bundles without pseudo-classes lose it. */
  readonly bind?: (program: Program, source: object | null | undefined) => BoundFunctions | null;
  /** The program to run in its place when `bind` has found functions. */
  withFunctions?(functions: BoundFunctions): Program | undefined;
  /** Searches from all the nodes of a list at once. `null` where that would not mean the same. */
  searchAtOnce?<N>(query: Query<N>, starts: N[]): N[] | null;
  /** How far its last search of a large tree went, which tells what an index would save. */
  distances?: { all?: number; first?: number };
}

export function entriesOf<N>(program: Linkable, host: Host<N>): Entries<N> {
  let link = program.linked;
  while (link !== undefined && link.host !== host) link = link.next;
  if (link === undefined) {
    program.linked = link = { host, entries: program.link(host), next: program.linked };
  }
  return link.entries as Entries<N>;
}

/** An array of at most one element. */
export function firstOf<N>(entries: Entries<N>, query: Query<N>): N[] {
  if (entries.first) return entries.first(query);
  const first = entries.stream(query).next();
  return first.done ? [] : [first.value];
}
