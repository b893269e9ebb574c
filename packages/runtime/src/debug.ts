import { analyse, emitLink, planOf } from '@joyquery/codegen';
import { prettySource, printPlan } from '@joyquery/codegen/inspect';
import type { Options } from '@joyquery/core';
import { bindFunctions, overriddenBy } from '@joyquery/support';
import type { SelectorList } from '@joyquery/parser';

export { parse, stringify } from '@joyquery/parser';
export type { SelectorList } from '@joyquery/parser';

export interface Explanation {
  readonly ast: SelectorList;
  /** How the selector is searched, as indented text. The wording may change between releases. */
  readonly plan: string;
  /** The source that runs, checked and indented. */
  readonly code: string;
  readonly warnings: string[];
}

/** Shows what a selector compiles to. Throws the `SelectorError` that a query would. */
export function explain(selector: string, options?: Options<never> | null): Explanation {
  const { dialect, namespaces, functions } = options ?? {};
  const analysis = analyse(selector, { dialect, namespaces, defaultDialect: 'joyquery' });
  const bound = analysis.pseudoClasses ? bindFunctions(analysis, functions) : null;
  const { variants } = analysis;
  const plan = planOf((variants?.analyse(overriddenBy(bound, variants.names)) ?? analysis).paths);
  return {
    ast: analysis.ast,
    plan: printPlan(plan),
    code: prettySource(`const link = ${emitLink(plan).text};`),
    warnings: [...analysis.warnings],
  };
}
