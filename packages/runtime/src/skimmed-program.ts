import { skim, type AnalyseOptions, type Prefilter } from '@joyquery/codegen';
import { entriesOf, type Entries, type Host, type Linkable, type Program } from '@joyquery/core';
import { liveProgram, type LiveProgram } from './live-program';
import { Metered, tiering } from './metered';
import { prefilterTier, type Prefiltered } from './prefilter-tier';

/** About what the parsed program holds, for each character of a plain selector. */
const PARSED_BYTES = 100;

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

  forList(): Linkable | null {
    return this.parse().forList();
  }

  private parse(): LiveProgram {
    if (this.parsed === undefined) {
      this.parsed = liveProgram(this.selector, this.options);
      this.parsed.prefilter = null;
      this.parsed.budget = this.budget;
      this.parsed.owner = this.owner;
      this.owner?.grow(PARSED_BYTES * this.selector.length);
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
