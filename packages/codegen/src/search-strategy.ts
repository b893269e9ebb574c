// Chooses how a planned list is searched: by a scan, which tests each element from right to left,
// or by walking each path from the context, a set of elements at a time.

import type { Reach } from '@joyquery/support';
import { isDownward, isForward, isSetStep } from './axes';
import { keysOf, MAX_KEYS, type Keys } from './keys';
import { factor } from './passes/factor';
import { fold } from './passes/fold';
import { invert, invertPath } from './passes/invert';
import type { Path, Step, Test, Window } from './plan';

/** Visits elements in document order, and tests each. */
export interface Scan {
  readonly test: Test;
  /** Counted as the results come, which ends the search early. */
  readonly window?: Window;
}

const isPlainStep = (step: Step): boolean =>
  !step.window &&
  step.axis !== 'following' &&
  step.axis !== 'descendant-or-self' &&
  isForward(step);

/** Whether a scan of the context's descendants finds all the results, and faster than a walk. */
export const isPlainScan = ({ steps }: Path): boolean =>
  steps[0].axis === 'descendant' && steps.every(isPlainStep);

/** Only a scan can stream. */
export const canScan = ({ steps }: Path): boolean => steps.every(isForward);

/** Where a scan must look for the results. */
export function reachOf(paths: readonly Path[]): Reach {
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
  // Emitted code is shorter without the members that have their default.
  return Object.fromEntries(
    Object.entries(reach).filter(([key, value]) => (key === 'depth' ? value !== Infinity : value)),
  );
}

/** For paths that all `canScan`. */
export function scanOf(paths: readonly Path[]): Scan {
  const { steps } = paths[0];
  const { axis, test: own, window } = steps[0];
  if (paths.length === 1 && steps.length === 1) {
    if (window) return { test: invertPath([{ axis, test: own }])!, window };
    if (axis === 'descendant') return { test: own };
  }
  const { self, siblings, following } = paths.every(isPlainScan) ? ({} as Reach) : reachOf(paths);
  // A scan that stays among the descendants need not ask whether an element is one.
  const staysInside = !self && !siblings && !following;
  const tests = paths.map((path) =>
    staysInside && path.steps.length === 1 && isPlainScan(path)
      ? path.steps[0].test
      : invertPath(path.steps)!,
  );
  return { test: factor(fold({ kind: 'or', tests })) };
}

/** The keys of the results, if they have any and are just the descendants that match. It plans nothing. */
export function resultKeysOf(paths: readonly Path[]): Keys | null {
  const isPlain =
    paths.length <= MAX_KEYS && paths.every((path) => !path.isRelative && isPlainScan(path));
  const keys = isPlain ? keysOf(scanOf(paths).test) : null;
  return keys && keys.own.length > 0 ? keys : null;
}

/** Whether `matches` asks of an element just what the scan does. */
export const matchesAsScanned = (paths: readonly Path[]): boolean =>
  paths.every((path) => !path.isRelative && canScan(path)) &&
  !(paths.length === 1 && paths[0].steps.length === 1 && paths[0].steps[0].window);

/** The test for `matches`. */
export function matchTestOf(paths: readonly Path[]): Test {
  if (matchesAsScanned(paths)) return scanOf(paths).test;
  const tests = paths.map(({ steps, isRelative }) =>
    isRelative
      ? fold({ kind: steps.some(isSetStep) ? 'selects' : 'finds', steps })
      : invert({ kind: 'reached', steps }),
  );
  return fold({ kind: 'or', tests });
}
