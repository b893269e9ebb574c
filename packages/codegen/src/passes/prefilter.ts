// Most selectors of a style sheet match nothing on a given page, and most in programs are a name or
// a class. Both are settled by tests that can be read off the lowered paths without planning them.

import type { Path, Test } from '../plan';
import { isPlainScan } from './direct';
import { keyOf, MAX_ALTERNATIVES, type Simple } from './hint';

/** Where there is one, the results of a search are the context's descendants that `matches`. */
export interface Prefilter {
  /** Every match passes it. */
  readonly test: Test;
  /** Whatever passes it matches. */
  readonly isExact: boolean;
}

/** How few elements a test is likely to let through. */
const SELECTIVITY: Partial<Record<Test['kind'], number>> = {
  attribute: 1,
  name: 2,
  class: 3,
  id: 4,
};
const selectivityOf = (test: Test | null): number => (test && SELECTIVITY[test.kind]) ?? 0;

function rarestConjunct(test: Test): Test | null {
  if (test.kind !== 'and') return selectivityOf(test) > 0 ? test : null;
  let rarest: Test | null = null;
  for (let place = 0; place < test.tests.length; place++) {
    const conjunct = rarestConjunct(test.tests[place]);
    if (selectivityOf(conjunct) > selectivityOf(rarest)) rarest = conjunct;
  }
  return rarest;
}

const isSimple = (test: Test): boolean =>
  test.kind === 'and' ? test.tests.every(isSimple) : selectivityOf(test) > 0;

export function prefilterOf(paths: readonly Path[]): Prefilter | null {
  if (paths.length > MAX_ALTERNATIVES) return null;
  const tests: Test[] = [];
  let isExact = true;
  for (let place = 0; place < paths.length; place++) {
    const path = paths[place];
    if (path.isRelative || !isPlainScan(path)) return null;
    const { test } = path.steps[path.steps.length - 1];
    const isWhole = path.steps.length === 1 && isSimple(test);
    const key = isWhole ? test : rarestConjunct(test);
    if (key === null) return null;
    tests.push(key);
    isExact &&= isWhole;
  }
  return { test: tests.length === 1 ? tests[0] : { kind: 'or', tests }, isExact };
}

/** Whether a path needs an element with one of the keys that the whole tree `lacks`. */
export function needsAbsentKey(
  { steps }: Pick<Path, 'steps'>,
  lacks: (key: string) => boolean,
): boolean {
  const needs = (test: Test): boolean => {
    if (test.kind === 'and') return test.tests.some(needs);
    if (test.kind === 'finds') return needsAbsentKey(test, lacks);
    const key = selectivityOf(test) > 1 ? keyOf(test as Simple) : null;
    return key !== null && lacks(key);
  };
  return steps.some(({ test }) => needs(test));
}
