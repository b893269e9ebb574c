// Lowered paths to a plan. Planning finds no errors, so it can wait for the first search.

import { factor } from './passes/factor';
import { fold, foldPath } from './passes/fold';
import { invert } from './passes/invert';
import { order } from './passes/order';
import { specialise, type Assumptions } from './passes/specialise';
import type { Path, Plan, Test } from './plan';
import { mapChildren, mapPaths } from './traverse';

/** Rewrites one test, whose inner tests have been through all the passes. */
type Pass = (test: Test, assumptions: Assumptions) => Test;

const PASSES: readonly Pass[] = [specialise, fold, invert, order, factor];

export function planOf(paths: readonly Path[], assumptions: Assumptions = {}): Plan {
  function optimise(lowered: Test): Test {
    let test = mapChildren(lowered, optimise);
    for (let place = 0; place < PASSES.length; place++) test = PASSES[place](test, assumptions);
    return test;
  }
  return { paths: mapPaths(paths, optimise).map(foldPath) };
}
