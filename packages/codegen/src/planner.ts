import { direct, directArguments } from './passes/direct';
import { factor } from './passes/factor';
import { fold } from './passes/fold';
import { invert } from './passes/invert';
import { order } from './passes/order';
import { rewritePaths } from './passes/rewrite';
import { ALWAYS, IN_HTML, NEVER, type Path, type Plan, type Test } from './plan';

const optimise = (test: Test): Test => directArguments(factor(order(invert(fold(test)))));

/**
 * Runs the passes over lowered paths. It finds no errors, so it can wait for the first search.
 * Without `mayHaveFunctions`, the plan serves only queries that have no custom function; with
 * `html`, only that kind of document.
 */
export function planOf(paths: readonly Path[], mayHaveFunctions = true, html?: boolean): Plan {
  function specialise(test: Test): Test {
    if (html !== undefined && test === IN_HTML) return html ? ALWAYS : NEVER;
    const isAboutFunction = test.kind === 'is-custom' || test.kind === 'call';
    return isAboutFunction && !mayHaveFunctions ? NEVER : optimise(test);
  }
  return direct(rewritePaths(paths, specialise));
}
