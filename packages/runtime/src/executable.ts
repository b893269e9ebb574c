// A selector moves up through three tiers, each when it has shown that the cost will be repaid:
//
//   prefilter  tests one class, id or name, and plans nothing until an element passes
//   closures   run the plan as it is
//   generated  source, through `new Function`, once the closures have done enough work

import {
  ClosureTarget,
  emitEntries,
  fromList,
  planOf,
  type Path,
  type Prefilter,
} from '@joyquery/codegen';
import {
  entriesOf,
  firstOf,
  type Entries,
  type Host,
  type Linkable,
  type Query,
  type Test,
} from '@joyquery/core';
import { generate, mayGenerate } from './generate';
import * as intrinsics from './intrinsics';
import { Metered, tiering } from './metered';
import { prefilterOf, prefilterTier, type Prefiltered } from './prefilter-tier';

/** What generated code takes up, for each character of its source. */
const SOURCE_CHARACTER_SIZE = 24;

export class Executable extends Metered implements Linkable, Prefiltered {
  prefilter: Prefilter | null;
  private listed: Executable | null | undefined = undefined;

  /** `isHot` says that the selector is known to be worth generating code for. */
  constructor(
    readonly paths: readonly Path[],
    private readonly mayHaveFunctions: boolean,
    isHot = false,
  ) {
    super(isHot ? 0 : tiering.hotWork * paths.length);
    this.prefilter = prefilterOf(paths);
  }

  link<N>(host: Host<N>): Entries<N> {
    return prefilterTier(this, host) ?? this.linkPlan(host);
  }

  private linkPlan<N>(host: Host<N>): Entries<N> {
    const isHot = this.budget <= 0;
    const plan = planOf(this.paths, this.mayHaveFunctions, host.html);
    const generated = isHot && mayGenerate() ? generate(plan, host) : null;
    if (generated !== null) {
      this.owner?.grow(generated[1] * SOURCE_CHARACTER_SIZE);
      return generated[0];
    }
    if (isHot) this.budget = Infinity;
    const closures = emitEntries(plan, new ClosureTarget(intrinsics, host, this));
    return new ClosureTier(this, closures as Entries<N>);
  }

  planned<N>(host: Host<N>): Entries<N> {
    this.prefilter = null;
    return entriesOf(this, host);
  }

  searchAtOnce<N>(query: Query<N>, starts: N[]): N[] | null {
    if (this.listed === undefined) {
      const paths = fromList(this.paths);
      this.listed = paths && new Executable(paths, this.mayHaveFunctions);
      if (this.listed) this.listed.owner = this.owner;
    }
    return this.listed && intrinsics.walkFromAll(this.listed, query, starts);
  }
}

class ClosureTier<N> implements Entries<N> {
  readonly matches: Test<N>;
  readonly stream: Entries<N>['stream'];

  constructor(
    private readonly executable: Executable,
    private readonly closures: Entries<N>,
  ) {
    this.matches = closures.matches;
    this.stream = closures.stream;
  }

  get isSuperseded(): boolean {
    return this.executable.budget <= 0;
  }

  all(query: Query<N>): N[] {
    return this.executable.countVisits(this.closures.all(query), query);
  }

  first(query: Query<N>): N[] {
    return this.executable.countVisits(firstOf(this.closures, query), query);
  }
}

/** Lowered paths as something that runs on any host. */
export function executableOf(paths: readonly Path[]): Linkable {
  return new Executable(paths, true);
}
