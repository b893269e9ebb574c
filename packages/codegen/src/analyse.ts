import type { Dialect, Program, PseudoClassUse } from '@joyquery/core';
import { parseIn, type SelectorList } from '@joyquery/parser';
import { lower } from './lower/lower';
import { Lowering, type CompileOptions } from './lower/lowering';
import { similarBuiltIn } from './lower/pseudo-class';
import { standardText } from './lower/standard-text';
import { ambiguityWarning } from './lower/warnings';
import type { Path } from './plan';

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

/** Only the first unknown names get a suggestion, since only one is ever reported. */
const MAX_SUGGESTIONS = 100;

/** An unknown pseudo-class straight after a name may be meant as a name with a prefix. */
function prefixCure(
  { name, offset }: PseudoClassUse,
  { selector, isCss }: Lowering,
): string | undefined {
  const prefix = /(?<![^\s>+~,(])\w+$/.exec(selector.slice(Math.max(0, offset - 40), offset))?.[0];
  if (!prefix || selector[offset + name.length + 1] === '(') return undefined;
  const escaped = `${prefix}\\:${name}${isCss ? ' in the jquery dialect' : ''}`;
  return `For <${prefix}:${name}>, write ${escaped}, or ${prefix}|${name} with "namespaces"`;
}

/** One entry a name: the first use that needs a function, or else the first. */
function distinct(uses: readonly PseudoClassUse[], lowering: Lowering): PseudoClassUse[] {
  const byName = new Map<string, PseudoClassUse>();
  for (const use of uses) {
    const known = byName.get(use.name);
    if (known && (known.problem || !use.problem)) continue;
    const suggests = use.similar !== undefined && byName.size < MAX_SUGGESTIONS;
    byName.set(
      use.name,
      suggests
        ? { ...use, similar: similarBuiltIn(use.name), cure: prefixCure(use, lowering) }
        : use,
    );
  }
  return [...byName.values()];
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
    pseudoClasses: pseudoClasses.length > 0 ? distinct(pseudoClasses, lowering) : undefined,
    variants: overridable && variantsOf(selector, options, [...overridable]),
    warnings:
      ambiguities.length > 0 && !options.dialect ? [ambiguityWarning(selector, ambiguities)] : [],
  };
}
