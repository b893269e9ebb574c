import type { Axis, Combinator } from '@joyquery/parser';
import type { Step } from './plan';

export const COMBINATOR_AXES: Record<Combinator, Axis> = {
  ' ': 'descendant',
  '>': 'child',
  '+': 'first-following-sibling',
  '~': 'following-sibling',
};

const FORWARD: Axis[] = [
  'self',
  'child',
  'descendant',
  'descendant-or-self',
  'following-sibling',
  'first-following-sibling',
  'following',
];
const REVERSE: Axis[] = [
  'self',
  'parent',
  'ancestor',
  'ancestor-or-self',
  'preceding-sibling',
  'first-preceding-sibling',
  'preceding',
];

export function isForward({ axis }: Step): boolean {
  return FORWARD.includes(axis as Axis);
}

/** The axis that leads back. */
export function inverse(axis: Axis): Axis {
  return REVERSE[FORWARD.indexOf(axis)] ?? FORWARD[REVERSE.indexOf(axis)];
}

/** Whether the step reaches one element at most. */
export function isSingle({ axis }: Step): boolean {
  return axis === 'self' || axis === 'parent' || axis === 'host' || axis.startsWith('first-');
}

/** Whether a combinator alone can say the step. */
export const isCombinator = ({ axis, window }: Step): boolean =>
  !window && Object.values<string>(COMBINATOR_AXES).includes(axis);

export function isDownward({ axis }: Step): boolean {
  return axis === 'descendant' || axis === 'descendant-or-self';
}

export const isSetStep = ({ axis }: Step): boolean => axis === 'set';
