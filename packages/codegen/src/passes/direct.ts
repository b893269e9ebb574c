// Chooses how a selector list is searched: by one scan that tests each element from the inside
// out, by walking each path from the context, or by either as the caller needs.

import type { Reach } from '@joyquery/support';
import { isDownward, isForward, isSetStep } from '../axes';
import type { Path, Plan, Scan, Search, Step, Test } from '../plan';
import { factor } from './factor';
import { fold, foldSteps } from './fold';
import { invert, invertPath } from './invert';

function reachOf(paths: readonly Path[]): Reach {
  const reach = { self: false, siblings: 0, following: false, depth: 0, outside: true };
  for (const { steps } of paths) {
    reach.outside &&= steps[0].axis.includes('following');
    let isAtTop = true;
    let siblings = 0;
    let depth = 0;
    for (const step of steps) {
      const { axis } = step;
      if (axis === 'following') reach.following = true;
      if (isAtTop && axis.endsWith('sibling')) siblings += axis.startsWith('first') ? 1 : Infinity;
      if (axis === 'child' || axis === 'descendant') isAtTop = false;
      depth += axis === 'child' ? 1 : isDownward(step) || axis === 'following' ? Infinity : 0;
    }
    reach.self ||= isAtTop;
    reach.siblings = Math.max(reach.siblings, siblings);
    reach.depth = Math.max(reach.depth, depth);
  }
  return Object.fromEntries(
    Object.entries(reach).filter(([key, value]) => (key === 'depth' ? value !== Infinity : value)),
  );
}

const startsInside = ({ steps }: Path): boolean => steps[0].axis === 'descendant';

const isPlainStep = (step: Step): boolean =>
  !step.window &&
  step.axis !== 'following' &&
  step.axis !== 'descendant-or-self' &&
  isForward(step);

/** Whether testing each descendant of the context finds all its results, and quickly. */
export const isPlainScan = (path: Path): boolean =>
  startsInside(path) && path.steps.every(isPlainStep);

function scanOf(paths: readonly Path[]): Scan {
  const reach = reachOf(paths);
  const [{ steps }] = paths;
  const [{ axis, test: own, window }] = steps;
  if (window && paths.length === 1 && steps.length === 1) {
    return { reach, test: invertPath([{ axis, test: own }])!, window };
  }
  // A scan that stays among the descendants need not ask whether they are.
  const staysInside = !reach.self && !reach.siblings && !reach.following;
  const tests = paths.map((path) => {
    const [first, second] = path.steps;
    const isPlain = staysInside && startsInside(path) && !second && !first.window;
    return isPlain ? first.test : invertPath(path.steps)!;
  });
  const test = tests.length === 1 ? tests[0] : factor(fold({ kind: 'or', tests }));
  return { reach, test };
}

export function directSearch(lowered: readonly Path[]): Search {
  const paths = lowered.map(({ steps, isRelative }) => ({ steps: foldSteps(steps), isRelative }));
  const walks = paths.map(({ steps }) => steps);
  if (!walks.every((steps) => steps.every(isForward))) return { paths, walks };
  return paths.every(isPlainScan)
    ? { paths, scan: scanOf(paths) }
    : { paths, scan: scanOf(paths), walks };
}

/** The pass for the selectors that are arguments of custom functions. */
export function directArguments(test: Test): Test {
  if (test.kind !== 'call') return test;
  const directed = test.arguments.map((argument) =>
    argument.kind === 'value'
      ? argument
      : { ...argument, search: directSearch(argument.search.paths) },
  );
  return { ...test, arguments: directed };
}

export function direct(lowered: readonly Path[]): Plan {
  const search = directSearch(lowered);
  const { paths, scan } = search;
  if (scan && !scan.window && !paths.some((path) => path.isRelative))
    return { search, matches: scan.test };
  const tests = paths.map(({ steps, isRelative }) =>
    isRelative
      ? fold({ kind: steps.some(isSetStep) ? 'selects' : 'finds', steps })
      : invert({ kind: 'reached', steps }),
  );
  return { search, matches: fold({ kind: 'or', tests }) };
}
