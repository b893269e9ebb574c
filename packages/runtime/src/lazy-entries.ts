import type { Entry } from '@joyquery/codegen';
import { firstOf, type Entries, type Query, type Predicate } from '@joyquery/core';

/** Emits each entry at its first use: most selectors are only ever given to one function. */
export class LazyEntries<N> implements Entries<N> {
  private forStream: Entries<N> | undefined = undefined;
  private forAll: Entries<N> | undefined = undefined;
  private forFirst: Entries<N> | undefined = undefined;
  private predicate: Predicate<N> | undefined = undefined;

  /** What `emit` returns need have only the entry that it was asked for. */
  constructor(private readonly emit: (entry: Entry) => Entries<N>) {}

  stream(query: Query<N>): Iterator<N> {
    return (this.forStream ??= this.emit('stream')).stream(query);
  }

  all(query: Query<N>): N[] {
    return (this.forAll ??= this.emit('all')).all(query);
  }

  first(query: Query<N>): N[] {
    return firstOf((this.forFirst ??= this.emit('first')), query);
  }

  get matches(): Predicate<N> {
    return (this.predicate ??= this.emit('matches').matches);
  }
}
