// Most selectors of a style sheet match nothing on a given page. One test of a class, id or name
// shows that, and it can be read off the lowered paths without planning them.

import type { Path, Test } from '../plan';
import { isPlainScan } from './direct';

/** The filter of a longer list would be slower than its plan. */
const MAX_PATHS = 8;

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

/**
 * A cheap test that every match passes, or `null`. Where there is one, the results of a search are
 * just the context's descendants for which `matches` holds.
 */
export function prefilterOf(paths: readonly Path[]): Test | null {
  if (paths.length > MAX_PATHS) return null;
  const tests: Test[] = [];
  for (let place = 0; place < paths.length; place++) {
    const path = paths[place];
    const key = !path.isRelative && isPlainScan(path) && rarestConjunct(path.steps.at(-1)!.test);
    if (!key) return null;
    tests.push(key);
  }
  return tests.length === 1 ? tests[0] : { kind: 'or', tests };
}
