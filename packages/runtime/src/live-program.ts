// A selector that is compiled at run time, and the tier that it has reached.

import {
  analyse,
  ClosureTarget,
  emitEntries,
  fromAllStarts,
  fromEachStart,
  planOf,
  resultKeysOf,
  staysBelow,
  type AnalyseOptions,
  type Analysis,
  type Entry,
  type Meter,
  type Path,
  type Plan,
} from '@joyquery/codegen';
import type { BoundFunctions, Entries, Host, Linkable, Program, Query } from '@joyquery/core';
import { bindFunctions, overriddenBy } from '@joyquery/support';
import { isDeep, namingOverflow } from './deep-plans';
import { generate } from './generate';
import * as intrinsics from './intrinsics';
import { KeyFilter } from './key-filter';
import { LazyEntries } from './lazy-entries';
import { searchFromEach } from './shared-search';
import { CLOSURE_BYTES, parsedSizeOf, SOURCE_CHARACTER_BYTES } from './sizes';
import { tiering, type Tier } from './tiering';
import { warnOnce } from './warn-once';

/** Another front end gives only the paths, and a text for messages. */
export type ProgramSource = Pick<Analysis, 'selector' | 'paths'> & Partial<Analysis>;

export class LiveProgram implements Program, Meter {
  readonly selector: string;
  readonly paths: readonly Path[];
  readonly standard: Program['standard'];
  readonly pseudoClasses: Program['pseudoClasses'];
  readonly bind: Program['bind'];
  readonly variants: Analysis['variants'];
  linked: Linkable['linked'] = undefined;
  distances: Program['distances'] = undefined;
  /** Its entry in a cache, which is told of the bytes that each tier adds. */
  owner: { grow(bytes: number): void } | undefined = undefined;
  /** How many more tests the closures may run before code is generated. */
  private testsLeft: number;
  /** The programs that stand in for this one, by purpose: with custom functions, or from a list. */
  private relatives: Map<string, LiveProgram | null> | undefined = undefined;

  private isBelowOnly: boolean | undefined = undefined;

  /** Unless `hasFunctions`, the checks for custom functions are folded away. */
  constructor(
    source: ProgramSource,
    public tier: Tier = tiering.firstTier,
    private readonly hasFunctions = false,
  ) {
    this.selector = source.selector;
    this.paths = source.paths;
    this.standard = source.standard;
    this.pseudoClasses = source.pseudoClasses;
    this.variants = source.variants;
    this.bind = source.pseudoClasses && bindFunctions;
    this.testsLeft = tiering.hotTests * source.paths.length;
  }

  /** It finds only descendants of the context, by steps that stay among them. */
  get staysBelow(): boolean {
    return (this.isBelowOnly ??= this.paths.every(staysBelow));
  }

  link<N>(host: Host<N>): Entries<N> {
    let plan: Plan | undefined;
    const entries = new LazyEntries<N>((entry) => {
      plan ??= planOf(this.paths, { html: host.html, hasNoFunctions: !this.hasFunctions });
      return this.emit(plan, entry, host);
    });
    if (isDeep(this)) {
      // Generated code takes less stack for each step than closures.
      this.tier = 'generated';
      return namingOverflow(entries, this.selector);
    }
    // A browser finds its own candidates, and a custom function may change the tree under them.
    const keys =
      this.tier === 'closures' && !this.hasFunctions && !host.isNative
        ? resultKeysOf(this.paths)
        : null;
    if (keys === null) return entries;
    tiering.onEmit?.('closures', this);
    return new KeyFilter(keys, entries, host, this);
  }

  private emit<N>(plan: Plan, entry: Entry, host: Host<N>): Entries<N> {
    const generated = this.tier === 'generated' ? generate(plan, entry, host) : null;
    tiering.onEmit?.(generated ? 'generated' : 'closures', this);
    if (generated !== null) {
      this.owner?.grow(generated.sourceLength * SOURCE_CHARACTER_BYTES);
      return generated.entries;
    }
    if (this.tier === 'generated') [this.tier, this.testsLeft] = ['closures', Infinity];
    return emitEntries(plan, new ClosureTarget(intrinsics, host, this), [entry]) as Entries<N>;
  }

  /** This is where a selector moves up. A query that is under way keeps its closures. */
  countTests(count: number): void {
    this.testsLeft -= count;
    if (this.testsLeft > 0 || this.tier === 'generated') return;
    this.tier = 'generated';
    this.linked = undefined;
  }

  countClosure(): void {
    this.owner?.grow(CLOSURE_BYTES);
  }

  withFunctions(functions: BoundFunctions): Program {
    const overridden = overriddenBy(functions, this.variants?.names ?? []);
    const source = () => this.variants?.analyse(overridden) ?? this;
    return this.relative(`functions ${overridden.join()}`, source, true)!;
  }

  searchAtOnce<N>(query: Query<N>, starts: N[]): N[] | null {
    const atOnce = this.relative('all starts', () => this.withPaths(fromAllStarts(this.paths)));
    return atOnce
      ? intrinsics.walkFromAll(atOnce, query, starts)
      : searchFromEach(this, query, starts);
  }

  /** The form of this selector that can share its memos between contexts, if it has one. */
  forEachStart(wantsFirst: boolean): LiveProgram | null {
    const source = () => this.withPaths(fromEachStart(this.paths, wantsFirst));
    return this.relative(wantsFirst ? 'first of each' : 'all of each', source);
  }

  private withPaths(paths: Path[] | null): ProgramSource | null {
    return paths && { selector: this.selector, paths };
  }

  private relative(
    purpose: string,
    sourceOf: () => ProgramSource | null,
    hasFunctions = this.hasFunctions,
  ): LiveProgram | null {
    let program = (this.relatives ??= new Map<string, LiveProgram | null>()).get(purpose);
    if (program === undefined) {
      const source = sourceOf();
      program = source && new LiveProgram(source, this.tier, hasFunctions);
      if (program !== null) program.owner = this.owner;
      this.relatives.set(purpose, program);
      this.owner?.grow(2 * parsedSizeOf(this.selector));
    }
    return program;
  }
}

/** Checks the selector now. Its code is made on first use, which the built-in route never needs. */
export function liveProgram(selector: string, options: AnalyseOptions, tier?: Tier): LiveProgram {
  const analysis = analyse(selector, options);
  analysis.warnings.forEach(warnOnce);
  return new LiveProgram(analysis, tier);
}
