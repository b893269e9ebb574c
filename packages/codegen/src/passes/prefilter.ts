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
  /** For `needsAbsentKey`: what a match asks of the tree, in no particular place. */
  readonly required: Test;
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

const anyOf = (tests: Test[]): Test => (tests.length === 1 ? tests[0] : { kind: 'or', tests });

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
  const required = anyOf(paths.map(({ steps }) => ({ kind: 'finds', steps })));
  return { test: anyOf(tests), isExact, required };
}

/** Whether `test` needs an element with one of the keys that the whole tree `lacks`. */
export function needsAbsentKey(test: Test, lacks: (key: string) => boolean): boolean {
  if (test.kind === 'and') return test.tests.some((one) => needsAbsentKey(one, lacks));
  if (test.kind === 'or') return test.tests.every((one) => needsAbsentKey(one, lacks));
  if (test.kind === 'finds') return test.steps.some((step) => needsAbsentKey(step.test, lacks));
  const key = selectivityOf(test) > 1 ? keyOf(test as Simple) : null;
  return key !== null && lacks(key);
}
