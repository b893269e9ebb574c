import { direct, directArguments } from './passes/direct';
import { fold } from './passes/fold';
import { invert } from './passes/invert';
import { order } from './passes/order';
import { rewritePaths } from './passes/rewrite';
import type { Path, Plan } from './plan';

/** Runs the passes over lowered paths. It finds no errors, so it can wait for the first search. */
export function planOf(paths: readonly Path[]): Plan {
  return direct(rewritePaths(paths, (test) => directArguments(order(invert(fold(test))))));
}
