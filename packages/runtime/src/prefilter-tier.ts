import { ClosureTarget, emitCondition, needsAbsentKey, type Prefilter } from '@joyquery/codegen';
import { firstOf, type Entries, type Hint, type Host, type Query, type Test } from '@joyquery/core';
import * as intrinsics from './intrinsics';
import type { Metered } from './metered';

export { prefilterOf } from '@joyquery/codegen';

export interface Prefiltered extends Metered {
  /** `null` once the selector has left this tier. */
  readonly prefilter: Prefilter | null;
  /** Leaves this tier for the next. */
  planned<N>(host: Host<N>): Entries<N>;
}

/** A choice among no keys, so the index has no candidates, and notes the walk that it has spared. */
const NOTHING: Hint = { keys: [[]] };

/** Plans nothing until an element passes the prefilter, and not then if that is exact. */
class PrefilterTier<N> implements Entries<N> {
  private readonly prefilter: Prefilter;
  // These are made on demand, since the index may find that no element needs them.
  private hint: Hint | undefined = undefined;
  private test: Test<N> | undefined = undefined;

  constructor(
    private readonly selector: Prefiltered,
    private readonly host: Host<N>,
  ) {
    this.prefilter = selector.prefilter!;
  }

  get isSuperseded(): boolean {
    return this.selector.prefilter === null || this.selector.budget <= 0;
  }

  get matches(): Test<N> {
    return (this.test ??= this.createTest());
  }

  all(query: Query<N>): N[] {
    return this.collect(query, Infinity);
  }

  first(query: Query<N>): N[] {
    return this.collect(query, 1);
  }

  stream(query: Query<N>): Iterator<N> {
    return this.selector.planned(this.host).stream(query);
  }

  private target(): ClosureTarget<N> {
    return new ClosureTarget(intrinsics, this.host, this.selector);
  }

  private createTest(): Test<N> {
    const { selector, host, prefilter } = this;
    const target = this.target();
    const passes = target.unmetered(emitCondition(prefilter.test, target)) as Test<N>;
    if (prefilter.isExact) {
      return (element, query) => passes(element, query) && (selector.countTest(), true);
    }
    let rest: Test<N> | undefined;
    return (element, query) =>
      passes(element, query) && (rest ??= selector.planned(host).matches)(element, query);
  }

  private collect(query: Query<N>, limit: number): N[] {
    const { selector, host, prefilter } = this;
    const { collect, lacks } = host;
    if (lacks) {
      if (needsAbsentKey(prefilter.required, lacks)) {
        return collect(query, query.root!, NOTHING, Boolean, limit);
      }
      // The plan's own hint may give fewer candidates.
      if (!prefilter.isExact) {
        return limit === 1
          ? firstOf(selector.planned(host), query)
          : selector.planned(host).all(query);
      }
    }
    this.hint ??= this.target().hint(prefilter.test);
    return selector.countVisits(collect(query, query.root!, this.hint, this.matches, limit), query);
  }
}

/** `null` if the selector has no such tier, or has left it. A browser does this work itself. */
export function prefilterTier<N>(selector: Prefiltered, host: Host<N>): Entries<N> | null {
  const isCold = selector.prefilter !== null && selector.budget > 0;
  return isCold && !host.isNative ? new PrefilterTier(selector, host) : null;
}
