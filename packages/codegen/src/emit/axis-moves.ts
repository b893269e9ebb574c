// How each axis is walked. Both directions of search, from an element and from a set, use this.

import { ALWAYS, type Step, type StepAxis, type Test } from '../plan';
import { hint } from '../passes/hint';
import { js, type Code } from './code';
import type { Scope } from './scope';

/** Emits a condition. It is passed around, so that imports run one way. */
export type ConditionEmitter = (test: Test, scope: Scope) => Code;

/** An axis that is a chain: one move to `enter` it, if any, and one to go on, if it does. */
export interface Chain {
  readonly enter: Code | null;
  readonly move: Code | null;
  /** Its first element. */
  readonly start: Code;
}

const MOVES = {
  child: ['firstChild', 'next'],
  parent: ['parent', null],
  ancestor: ['parent', 'parent'],
  'ancestor-or-self': [null, 'parent'],
  'following-sibling': ['next', 'next'],
  'first-following-sibling': ['next', null],
  'preceding-sibling': ['previous', 'previous'],
  'first-preceding-sibling': ['previous', null],
} as const;

const LONG_MOVES = {
  following: ['afterSubtree', 'nextInDocument'],
  host: ['shadowHost', null],
  'host-context': ['shadowHost', 'shadowIncludingParent'],
} as const;

export function chainOf(axis: StepAxis, scope: Scope): Chain {
  if (axis in LONG_MOVES) {
    const [enter, move] = LONG_MOVES[axis as keyof typeof LONG_MOVES].map(
      (name) => name && scope.operation(name),
    );
    return { enter, move, start: js`${enter}(element, query)` };
  }
  const [enter, move] = MOVES[axis as keyof typeof MOVES].map((name) => name && scope.host(name));
  return { enter, move, start: enter ? js`${enter}(element)` : js`element` };
}

/** Spells a plain `preceding` step with other axes, since it is no chain. */
export function withoutPreceding(steps: readonly Step[]): Step[] {
  return steps.flatMap((step): Step[] =>
    step.axis === 'preceding' && !step.window && !step.retraces
      ? [
          { axis: 'ancestor-or-self', test: ALWAYS },
          { axis: 'preceding-sibling', test: ALWAYS },
          { axis: 'descendant-or-self', test: step.test },
        ]
      : [step],
  );
}

/** Offers each element in the window of `element` to `visit`. `test` is the step's function. */
export function emitWindow(step: Step, test: Code, visit: Code, scope: Scope): Code {
  const { axis, window } = step;
  const rest = js`${test}, ${window!.from}, ${window!.to}, ${visit}`;
  if (axis === 'preceding') return js`${scope.operation('windowBefore')}(query, element, ${rest})`;
  if (axis === 'descendant' || axis === 'descendant-or-self') {
    const hinted = scope.hint(hint(step.test));
    return js`${scope.operation('windowBelow')}(query, element, ${axis !== 'descendant'}, ${hinted}, ${rest})`;
  }
  const { start, move } = chainOf(axis, scope);
  return js`${scope.operation('windowAlong')}(query, ${start}, ${move}, ${rest})`;
}
