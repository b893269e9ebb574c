import type { Program, PseudoClassUse } from '@joyquery/core';
import { parse, type SelectorList } from '@joyquery/parser';
import { lower } from './lower/lower';
import { Lowering, type CompileOptions } from './lower/lowering';
import { similarBuiltIn } from './lower/pseudo-class';
import { standardText } from './lower/standard-text';
import type { Path } from './plan';

export interface AnalyseOptions extends Omit<CompileOptions, 'dialect'> {
  /** The dialect that the caller named. */
  readonly dialect?: string;
  readonly defaultDialect: CompileOptions['dialect'];
}

/** All that is known about a selector before it is planned. */
export interface Analysis extends Pick<Program, 'selector' | 'standard' | 'pseudoClasses'> {
  readonly ast: SelectorList;
  readonly paths: readonly Path[];
  readonly warnings: readonly string[];
}

/** Only the first unknown names get a suggestion, since only one is ever reported. */
const MAX_SUGGESTIONS = 100;

/** One entry a name: the first use that needs a function, or else the first. */
function distinct(uses: readonly PseudoClassUse[]): PseudoClassUse[] {
  const byName = new Map<string, PseudoClassUse>();
  for (const use of uses) {
    const known = byName.get(use.name);
    if (known && (known.problem || !use.problem)) continue;
    const suggests = use.similar !== undefined && byName.size < MAX_SUGGESTIONS;
    byName.set(use.name, suggests ? { ...use, similar: similarBuiltIn(use.name) } : use);
  }
  return [...byName.values()];
}

function doubtfulHasWarning(selector: string): string {
  return (
    `joyquery: in ${JSON.stringify(selector.slice(0, 200))}, :has(p) tests the element itself. ` +
    `For one that holds a p, write :has(* p) or pass dialect: 'css'; :has(self::p) says it is meant.`
  );
}

/** Text to paths. Throws a `SelectorError`. */
export function analyse(selector: string, options: AnalyseOptions): Analysis {
  const { dialect = options.defaultDialect, namespaces, rawArguments, standardOnly } = options;
  if (dialect !== 'css' && dialect !== 'joyquery' && dialect !== 'jquery') {
    throw new TypeError(`Unknown dialect "${dialect}": expected "joyquery", "css" or "jquery"`);
  }
  const ast = parse(selector);
  const lowering = new Lowering(selector, { dialect, namespaces, rawArguments, standardOnly });
  const paths = lower(ast, lowering);
  return {
    selector,
    ast,
    paths,
    standard: lowering.isStandard ? standardText(ast, lowering) : undefined,
    pseudoClasses: lowering.pseudoClasses.length > 0 ? distinct(lowering.pseudoClasses) : undefined,
    warnings: lowering.hasDoubtfulHas && !options.dialect ? [doubtfulHasWarning(selector)] : [],
  };
}
