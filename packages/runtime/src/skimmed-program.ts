import { skim, type AnalyseOptions, type Prefilter } from '@joyquery/codegen';
import { entriesOf, type Entries, type Host, type Program, type Query } from '@joyquery/core';
import { liveProgram, type LiveProgram } from './live-program';
import { Metered, parsedSizeOf, tiering } from './metered';
import { prefilterTier, type Prefiltered } from './prefilter-tier';

/** A program that is parsed only when its prefilter is not enough. */
class SkimmedProgram extends Metered implements Program, Prefiltered {
  distances: Program['distances'] = undefined;
  private parsed: LiveProgram | undefined = undefined;

  constructor(
    readonly selector: string,
    private readonly options: AnalyseOptions,
    public prefilter: Prefilter | null,
  ) {
    super(tiering.hotWork);
  }

  get standard(): Program['standard'] {
    return this.parse().standard;
  }

  link<N>(host: Host<N>): Entries<N> {
    return prefilterTier(this, host) ?? this.planned(host);
  }

  planned<N>(host: Host<N>): Entries<N> {
    this.prefilter = null;
    return entriesOf(this.parse(), host);
  }

  searchAtOnce<N>(query: Query<N>, starts: N[]): N[] | null {
    return this.parse().searchAtOnce(query, starts);
  }

  private parse(): LiveProgram {
    if (this.parsed === undefined) {
      this.parsed = liveProgram(this.selector, this.options);
      this.parsed.prefilter = null;
      this.parsed.budget = this.budget;
      this.parsed.owner = this.owner;
      this.owner?.grow(parsedSizeOf(this.selector));
    }
    return this.parsed;
  }
}

export function skimmedProgram(
  selector: string,
  options: AnalyseOptions,
): (Program & Metered) | null {
  const prefilter = skim(selector, options.dialect ?? options.defaultDialect);
  return prefilter && new SkimmedProgram(selector, options, prefilter);
}
