import { analyse, type AnalyseOptions, type Analysis } from '@joyquery/codegen';
import type { BoundFunctions, Program } from '@joyquery/core';
import { bindFunctions, overriddenBy } from '@joyquery/support';
import { Executable } from './executable';
import { parsedSizeOf } from './metered';
import { warnOnce } from './warn-once';

/** Is planned for queries without custom functions, which folds the checks for them away. */
export class LiveProgram extends Executable implements Program {
  readonly selector: string;
  readonly standard: Program['standard'];
  readonly pseudoClasses: Program['pseudoClasses'];
  readonly bind: Program['bind'];
  distances: Program['distances'] = undefined;
  readonly variants: Analysis['variants'];
  /** The programs for queries with functions, by the built-in names that those override. */
  private general: Record<string, LiveProgram> | undefined = undefined;

  constructor(
    analysis: Omit<Analysis, 'ast' | 'warnings'>,
    mayHaveFunctions: boolean,
    isHot: boolean,
  ) {
    super(analysis.paths, mayHaveFunctions, isHot);
    this.selector = analysis.selector;
    this.standard = analysis.standard;
    this.pseudoClasses = analysis.pseudoClasses;
    this.variants = analysis.variants;
    this.bind = analysis.pseudoClasses && bindFunctions;
  }

  withFunctions(functions: BoundFunctions): Program {
    const overridden = overriddenBy(functions, this.variants?.names ?? []);
    const programs = (this.general ??= {});
    let program = programs[overridden.join()];
    if (program === undefined) {
      program = new LiveProgram(this.variants?.analyse(overridden) ?? this, true, this.budget <= 0);
      programs[overridden.join()] = program;
      program.owner = this.owner;
      // Its paths, and the plans that its selector arguments keep.
      this.owner?.grow(2 * parsedSizeOf(this.selector));
    }
    return program;
  }
}

/** Closures take more stack for each step than generated code, and a longer path could run out. */
const LONGEST_FOR_CLOSURES = 2000;

/** Checks the selector now. Its code is made on first use, which the built-in route never needs. */
export function liveProgram(selector: string, options: AnalyseOptions, isHot = false): LiveProgram {
  const analysis = analyse(selector, options);
  analysis.warnings.forEach(warnOnce);
  const isDeep =
    selector.length > LONGEST_FOR_CLOSURES &&
    analysis.ast.selectors.some(
      ({ offset }, place, all) =>
        (all[place + 1]?.offset ?? selector.length) - offset > LONGEST_FOR_CLOSURES,
    );
  return new LiveProgram(analysis, false, isHot || isDeep);
}
