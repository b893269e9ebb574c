// A path of combinators and then positions, which can be answered from a short sample of its set.

import { isCombinator, isSetStep } from '../axes';
import { isAlways, type Step } from '../plan';
import { mayCall } from '../traverse';
import { emitPredicate } from './condition';
import { ask, type Target, type Term } from './target';
import { emitStages } from './walk';

/** A bound on memory: each element keeps a sample of up to about twice this size. */
const MAX_MARGIN = 128;
/** Each combinator has a bit in a 32-bit mask. */
const MAX_COMBINATORS = 30;

const staysInSet = (step: Step): boolean =>
  isSetStep(step) || (step.axis === 'self' && !step.window);

/** The step, and those inside its `:not()`. */
const withNested = (step: Step): Step[] => [
  step,
  ...(step.except ?? []).flat().flatMap(withNested),
];

/**
 * Further than `margin` from the ends of a set, what the positions keep repeats each `period`. Each
 * position counts among what the earlier ones keep, which is at least one element a period.
 */
function patternOf(positions: readonly Step[]): { margin: number; period: number } {
  let margin = 0;
  let period = 1;
  for (const { nth } of positions) {
    if (!nth) continue;
    margin += period * nth.b;
    period *= Math.max(1, nth.a);
  }
  return { margin, period };
}

/** The condition that `steps` find something, or `null` if they are of another form. */
export function emitSampled(steps: readonly Step[], target: Target): Term {
  const path = steps.slice(0, steps.findIndex(isSetStep));
  const positions = steps.slice(path.length).flatMap(withNested);
  const { margin, period } = patternOf(positions);
  const canSample =
    path.length > 0 &&
    path.length <= MAX_COMBINATORS &&
    path.every(isCombinator) &&
    positions.every((step) => staysInSet(step) && (isAlways(step.test) || step === steps.at(-1))) &&
    margin <= MAX_MARGIN &&
    // A user's function would hear of elements in other positions.
    !steps.some(({ test }) => mayCall(test));
  if (!canSample) return null;

  // To emit each test again for the stages would double the code at each level of nesting.
  const tests = steps.map(({ test }) => emitPredicate(test, target));
  const emitted = new Map(steps.map((step, place) => [step, tests[place]]));
  const stages = target.constant('stages', emitStages(steps, 'one', target, emitted));
  const sampling = target.constant('sampling', {
    axes: path.map(({ axis }) => axis),
    tests: tests.slice(0, path.length),
    positionCount: steps.length - path.length,
    lastTest: tests.at(-1),
    margin,
    period,
  });
  return ask(target, 'selectsBySample', stages, sampling);
}
