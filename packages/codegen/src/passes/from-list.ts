import { isSetStep } from '../axes';
import { ALWAYS, conjunctsOf, type Path, type Step, type Test } from '../plan';
import { rewritePaths } from './rewrite';

const isScope = (test: Test): boolean => test.kind === 'fact' && test.fact === 'scope';

/** Each member of the list is the `:scope` of the path that starts from it. */
function startingFromMembers(steps: readonly Step[]): Step[] {
  const [first, ...rest] = steps;
  if (first.axis !== 'self') return [{ axis: 'self', test: ALWAYS }, ...steps];
  const tests = conjunctsOf(first.test).filter((test) => !isScope(test));
  return [{ ...first, test: { kind: 'and', tests } }, ...rest];
}

/**
 * The paths as walked from a whole list of elements at once, which shares the work between them.
 * `null` if a test or a position depends on which of them the path started from.
 */
export function fromList(paths: readonly Path[]): Path[] | null {
  const listed = paths.map(({ steps }) => ({
    steps: startingFromMembers(steps),
    isRelative: true,
  }));
  let needsContext = paths.some(({ steps }) => steps.some(isSetStep));
  rewritePaths(listed, (test) => {
    needsContext ||= test.kind === 'reached' || isScope(test);
    return test;
  });
  return needsContext ? null : listed;
}
