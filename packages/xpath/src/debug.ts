// What an expression compiles to. It loads acorn and astring, so no query imports it.

import { emitLink, planOf, type Entry } from '@joyquery/codegen';
import { prettySource, printPlan } from '@joyquery/codegen/inspect';
// eslint-disable-next-line no-restricted-imports -- by its name, the build keeps one copy and loads it late
import { compileXPath, partsOf } from '@joyquery/xpath';
import type { Expression, XPathCompileOptions, XPathRunOptions } from './index';

export interface XPathExplanation {
  readonly ast: Expression;
  /** How each path is searched, as indented text. The wording may change between releases. */
  readonly plan: string;
  /** The source that runs, checked and indented. It calls what has no plan as `externals`. */
  readonly code: string;
  readonly warnings: string[];
}

const USES = {
  search: { heading: 'elements', entry: 'all' },
  step: { heading: 'from each node', entry: 'all' },
  test: { heading: 'of each node', entry: 'matches' },
} satisfies Record<string, { heading: string; entry: Entry }>;

/** Throws the `SelectorError` that a query would. */
export function explainXPath(
  expression: string,
  options?: (XPathCompileOptions & XPathRunOptions) | null,
): XPathExplanation {
  const xpath = compileXPath(expression, options);
  const plans = [`value: ${xpath.type}`];
  const links = partsOf(xpath, options ?? {}).map(({ source, use, paths }, place) => {
    const { heading, entry } = USES[use];
    const plan = planOf(paths, { hasNoFunctions: true });
    plans.push(`${place + 1}. ${heading}: ${source}`, printPlan(plan).replace(/^/gm, '  '));
    return `const link${place + 1} = ${emitLink(plan, { entries: [entry] }).text};`;
  });
  return {
    ast: xpath.syntax.ast,
    plan: plans.join('\n'),
    code: prettySource(links.join('\n')),
    warnings: [],
  };
}
