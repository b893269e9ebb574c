import { direct, directArguments } from './passes/direct';
import { factor } from './passes/factor';
import { fold } from './passes/fold';
import { invert } from './passes/invert';
import { order } from './passes/order';
import { rewritePaths } from './passes/rewrite';
import { NEVER, type Path, type Plan, type Test } from './plan';

const optimise = (test: Test): Test => directArguments(factor(order(invert(fold(test)))));

const optimiseWithoutFunctions = (test: Test): Test =>
  test.kind === 'is-custom' || test.kind === 'call' ? NEVER : optimise(test);

/**
 * Runs the passes over lowered paths. It finds no errors, so it can wait for the first search.
 * Without `mayHaveFunctions`, the plan serves only queries that have no custom function.
 */
export function planOf(paths: readonly Path[], mayHaveFunctions = true): Plan {
  return direct(rewritePaths(paths, mayHaveFunctions ? optimise : optimiseWithoutFunctions));
}
