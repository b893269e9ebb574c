import {
  emitCondition,
  needsAbsentKey,
  type ClosureTarget,
  type Path,
  type Prefilter,
} from '@joyquery/codegen';
import { firstOf, type Entries, type Hint, type Query, type Test } from '@joyquery/core';

/** The selector that a tier runs. */
export interface Tiered {
  readonly paths: readonly Path[];
  readonly prefilter: Prefilter | null;
  readonly budget: number;
  countTest(): void;
  /** Passes on what a search has found. */
  countVisits<T>(found: T, query: { visited: number }): T;
}

/** Plans nothing until an element passes the prefilter, and not then if that is exact. */
export class PrefilterTier<N> implements Entries<N> {
  readonly matches: Test<N>;
  private readonly prefilter: Prefilter;
  private hint: Hint | undefined = undefined;
  /** Made on demand, since the index may find that no element needs it. */
  private passes: Test<N> | undefined = undefined;

  /** `planned` leaves this tier for the next. */
  constructor(
    private readonly tiered: Tiered,
    private readonly target: ClosureTarget<N>,
    private readonly planned: () => Entries<N>,
  ) {
    const { test, isExact } = (this.prefilter = tiered.prefilter!);
    let rest: Test<N> | undefined;
    this.matches = (element, query) => {
      this.passes ??= target.unmetered(emitCondition(test, target)) as Test<N>;
      if (!this.passes(element, query)) return false;
      if (!isExact) return (rest ??= planned().matches)(element, query);
      tiered.countTest();
      return true;
    };
  }

  get isSuperseded(): boolean {
    return this.tiered.prefilter === null || this.tiered.budget <= 0;
  }

  all(query: Query<N>): N[] {
    return this.collect(query, Infinity);
  }

  first(query: Query<N>): N[] {
    return this.collect(query, 1);
  }

  stream(query: Query<N>): Iterator<N> {
    return this.planned().stream(query);
  }

  private collect(query: Query<N>, limit: number): N[] {
    const { collect, lacks } = query.host;
    if (lacks) {
      if (this.tiered.paths.every((path) => needsAbsentKey(path, lacks))) {
        return collect(query, query.root!, NOTHING, this.matches, limit);
      }
      // The plan's own hint may give fewer candidates.
      if (!this.prefilter.isExact) {
        return limit === 1 ? firstOf(this.planned(), query) : this.planned().all(query);
      }
    }
    this.hint ??= this.target.hint(this.prefilter.test);
    return this.tiered.countVisits(
      collect(query, query.root!, this.hint, this.matches, limit),
      query,
    );
  }
}

/** A choice among no keys, so the index has no candidates, and notes the walk that it has spared. */
const NOTHING: Hint = { keys: [[]] };
