import type { Dialect, Program } from '@joyquery/core';
import { parseIn, type Part, type SelectorList } from '@joyquery/parser';
import { lower, lowerPart } from './lower/lower';
import { Lowering, type CompileOptions } from './lower/lowering';
import { standardText } from './lower/standard-text';
import { distinctUses } from './lower/uses';
import { ambiguityWarning } from './lower/warnings';
import type { Path, Test } from './plan';

export interface AnalyseOptions extends CompileOptions {
  /** The dialect that the caller named. */
  readonly dialect?: string;
  readonly defaultDialect: Dialect;
}

/** Built-in names such as `first` shape the paths, so a user's function for one needs other paths. */
export interface Variants {
  readonly names: readonly string[];
  analyse(overridden: readonly string[]): Analysis;
}

/** All that is known about a selector before it is planned. */
export interface Analysis extends Pick<Program, 'selector' | 'standard' | 'pseudoClasses'> {
  readonly ast: SelectorList;
  readonly paths: readonly Path[];
  readonly variants?: Variants;
  readonly warnings: readonly string[];
}

function variantsOf(selector: string, options: AnalyseOptions, names: string[]): Variants {
  return { names, analyse: (overridden) => analyse(selector, { ...options, overridden }) };
}

/** Text to paths. Throws a `SelectorError`. */
export function analyse(selector: string, options: AnalyseOptions): Analysis {
  const { dialect = options.defaultDialect } = options;
  if (dialect !== 'css' && dialect !== 'joyquery' && dialect !== 'jquery') {
    throw new TypeError(`Unknown dialect "${dialect}": expected "joyquery", "css" or "jquery"`);
  }
  const lowering = new Lowering(selector, dialect, options);
  const ast = parseIn(lowering, selector);
  const paths = lower(ast, lowering);
  const { pseudoClasses, ambiguities, overridable } = lowering;
  return {
    selector,
    ast,
    paths,
    standard: lowering.isStandard ? standardText(ast, lowering) : undefined,
    pseudoClasses: pseudoClasses.length > 0 ? distinctUses(lowering) : undefined,
    variants: overridable && variantsOf(selector, options, [...overridable]),
    warnings:
      ambiguities.length > 0 && !options.dialect ? [ambiguityWarning(selector, ambiguities)] : [],
  };
}

const GIVES_KEYS: readonly Part['type'][] = ['class', 'type', 'id', 'pseudo-element'];

/**
 * For each selector of a style rule, a test that its matches pass. Only the name, id and classes of
 * the last compound are lowered, so a rule such as `a:-moz-focusring` has one too.
 */
export function subjectTestsOf(selector: string): Test[] {
  const lowering = new Lowering(selector, 'css', {});
  return parseIn({ dialect: 'css', anyPseudoElement: true }, selector).selectors.map(
    ({ compounds }) => {
      const tests: Test[] = [];
      for (const part of compounds[compounds.length - 1].parts) {
        if (GIVES_KEYS.includes(part.type)) tests.push(lowerPart(part, lowering));
      }
      return { kind: 'and', tests };
    },
  );
}
