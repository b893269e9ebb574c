import { isSetStep } from '../axes';
import { ALWAYS, type Path, type Step } from '../plan';
import { rewritePaths } from './rewrite';

const STARTS: Step = { axis: 'self', test: ALWAYS };

/**
 * The paths as walked from a whole list of elements at once, which shares the work between them.
 * `null` if a test or a position depends on which of them the path started from.
 */
export function fromList(paths: readonly Path[]): Path[] | null {
  let needsContext = paths.some(({ steps }) => steps.some(isSetStep));
  rewritePaths(paths, (test) => {
    needsContext ||= test.kind === 'reached' || (test.kind === 'fact' && test.fact === 'scope');
    return test;
  });
  return needsContext
    ? null
    : paths.map(({ steps }) => ({ steps: [STARTS, ...steps], isRelative: true }));
}
