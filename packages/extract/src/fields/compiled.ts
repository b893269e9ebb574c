// A shape after it has been checked.

import type { Filter } from '../filters/filters';
import type { Source } from './sources';

/** What is read from a match. `isTidy` is false for `json`, whose strings must keep their spaces. */
export type Reading =
  | { readonly kind: 'text' | 'own-text' | 'next-text'; readonly isTidy: boolean }
  | { readonly kind: 'attribute'; readonly name: string }
  | { readonly kind: 'callback'; readonly call: (element: object) => unknown }
  | { readonly kind: 'record'; readonly fields: readonly CompiledField[] };

export interface Alternative {
  readonly source: Source;
  readonly reading: Reading;
  readonly filters: readonly Filter[];
  /** As written: the selector with its suffix, and then each filter. */
  readonly stages: readonly string[];
}

export interface CompiledField {
  readonly name: string;
  readonly path: string;
  readonly isList: boolean;
  /** Its nested shape was met before, and so may be one that encloses it. */
  readonly mayRecur: boolean;
  /** The sides of `||`. If one reads a record or calls back, all do. */
  readonly alternatives: readonly Alternative[];
  /** `Number` or `String`, and then `transform`. */
  readonly conversions: readonly ((value: unknown) => unknown)[];
}
