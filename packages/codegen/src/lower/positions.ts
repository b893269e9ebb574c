// jQuery's positions, such as `:first` and `:eq(2)`. They ask about the whole set matched so far,
// not about one element, so each becomes a step of its own.

import { lowerCase } from '@joyquery/core';
import type { Complex, Part } from '@joyquery/parser';
import { isForward, isSetStep, isSingle } from '../axes';
import { and, finds, isAlways, NEVER, type Nth, type Step, type Test } from '../plan';
import type { Lowering } from './lowering';
import { isRelative } from './shapes';

const nth = (a: number, b: number, fromEnd = false): Nth => ({ a, b, fromEnd });
const at = (index: number): Nth => (index < 0 ? nth(0, -index, true) : nth(0, index + 1));

/** Each as An+B, which counts from 1 where jQuery counts from 0. */
export const POSITIONS = new Map<string, Nth | ((index: number) => Nth)>([
  ['first', at(0)],
  ['last', at(-1)],
  ['even', nth(2, 1)],
  ['odd', nth(2, 2)],
  ['eq', at],
  ['nth', at],
  ['lt', (index) => (index < 0 ? nth(1, 1 - index, true) : nth(-1, index))],
  ['gt', (index) => (index < 0 ? nth(-1, -1 - index, true) : nth(1, index + 2))],
]);

/** `null` for any other part, for wrong arguments, and where the user has a function of the name. */
export function positionOf(part: Part, lowering: Lowering): Nth | null {
  if (part.type !== 'pseudo-class') return null;
  const position = POSITIONS.get(lowerCase(part.name));
  if (!position || lowering.isOverridden(part)) return null;
  const [argument, extra] = part.arguments ?? [];
  if (typeof position !== 'function') return argument ? null : position;
  const index = argument && !extra && 'value' in argument ? String(argument.value) : '';
  return /^-?\d+$/.test(index) ? position(Number(index) || 0) : null;
}

/** Whether the part is a position, or a `:not()` that counts in the set before it. */
export function filtersSet(part: Part, lowering: Lowering): boolean {
  if (part.type === 'pseudo-class') return positionOf(part, lowering) !== null;
  return (
    part.type === 'logical' &&
    part.name === 'not' &&
    part.list.selectors.some((one) => countsInSet(one, lowering))
  );
}

const hasPositions = ({ compounds }: Complex, lowering: Lowering): boolean =>
  compounds.some(({ parts }) => parts.some((part) => filtersSet(part, lowering)));

/** For an argument of `:not()`. A relative one is a path from the tested element instead. */
export const countsInSet = (complex: Complex, lowering: Lowering): boolean =>
  !isRelative(complex) && hasPositions(complex, lowering);

/** While a path has one element to start from, a position is a window, which ends a search early. */
export function positionsToWindows(path: readonly Step[]): Step[] {
  const steps = [...path];
  for (let place = 0; place + 1 < steps.length; place++) {
    const step = steps[place];
    const { nth, test } = steps[place + 1];
    if (nth && !nth.fromEnd && nth.a < 2 && isForward(step) && !isSingle(step) && !step.window) {
      const window = { from: nth.a < 0 ? 1 : nth.b, to: nth.a > 0 ? Infinity : nth.b };
      steps[place] = { ...step, window };
      steps[place + 1] = { axis: 'self', test };
    }
    // From the end, an element's later siblings rank as all its siblings do, and that count is shared.
    if (nth?.fromEnd && step.axis === 'following-sibling' && !step.window) {
      const position: Test = { kind: 'position', ...nth, among: step.test };
      steps.splice(place, 2, { axis: step.axis, test: position }, { axis: 'self', test });
    }
    const { window } = steps[place];
    if (!isSingle(step) && !(window && window.from === window.to)) break;
  }
  return steps;
}

/** "The path from the element finds something", for a path that may hold positions. */
export function findsWithPositions(path: readonly Step[]): Test {
  const steps = [...path];
  // A position at the end asks only that the set before it be large enough.
  for (let last; (last = steps.at(-1))?.nth && isAlways(last.test);) {
    const size = last.nth.a < 0 ? Math.min(last.nth.b, 1) : last.nth.b;
    if (size === 0) return NEVER;
    steps.pop();
    if (size === 1) continue;
    steps.push({ ...last, nth: nth(0, size) });
    break;
  }
  if (!steps.some(isSetStep)) return finds(...steps);
  // Once one element is left, or no position, the rest is a test of each element by itself.
  const end = steps.findIndex(
    (step, place) =>
      (place === 0 && isSingle(step)) ||
      step.nth?.a === 0 ||
      !steps.slice(place + 1).some(isSetStep),
  );
  const [last, ...rest] = steps.splice(end);
  steps.push({ ...last, test: and(last.test, findsWithPositions(rest)) });
  // A window with no end would be walked in full from each element.
  const { nth: first } = steps.find(isSetStep) ?? {};
  const narrowed = first?.a === 1 && !first.fromEnd ? steps : positionsToWindows(steps);
  return { kind: narrowed.some(isSetStep) ? 'selects' : 'finds', steps: narrowed };
}
