// Turns "a path from the context leads here" into a test that looks from the element outwards.

import type { Axis } from '@joyquery/parser';
import { inverse, isDownward, isForward, isSetStep } from '../axes';
import { ALWAYS, and, fact, finds, or, type Step, type Test } from '../plan';
import { fold } from './fold';
import { order } from './order';

const both = (...tests: Test[]): Test => order(fold(and(...tests)));

/** What an element must be for the first step to reach it. */
function firstStepTest({ axis, test, window }: Step): Test {
  if (window) return { kind: 'ranks', axis, test, window };
  if (axis === 'self') return both(test, fact('scope'));
  if (axis === 'child') return both(test, fact('child-of-context'));
  const inside = fact('inside-context');
  return both(test, axis === 'descendant-or-self' ? or(fact('context'), inside) : inside);
}

/**
 * `null` for a path that must be walked: one that has a position, or starts on a reverse axis, or has
 * a window on or after one. Ranks are counted from the context on, and that window may open before it.
 */
export function invertPath(path: readonly Step[]): Test | null {
  const turn = path.findIndex((step) => !isForward(step));
  const isWalked = (step: Step) => step.window || isSetStep(step);
  if (turn === 0 || (turn > 0 && path.slice(turn).some(isWalked))) return null;
  const steps = path.map((step): Step => {
    const { axis, test, window } = step;
    return axis === 'child' && window
      ? { axis, test: { kind: 'ranks', axis, test, window } }
      : step;
  });

  const [first] = steps;
  const hasDirectTest = isDownward(first) || first.axis === 'self' || first.axis === 'child';
  let start = hasDirectTest ? firstStepTest(steps.shift()!) : fact('context');
  const back: Step[] = [];
  for (const { axis, test, window } of steps) {
    const step = { axis: inverse(axis as Axis), test: start };
    back.push(window ? { ...step, retraces: { axis: axis as Axis, test, window } } : step);
    start = window ? ALWAYS : test;
  }
  return back.length === 0 ? start : both(start, finds(...back.reverse()));
}

export function invert(test: Test): Test {
  return (test.kind === 'reached' && invertPath(test.steps)) || test;
}
