// How each axis is walked. Both directions of search, from an element and from a set, use this.

import { ALWAYS, type Step, type StepAxis } from '../plan';
import { ask, invoke, type Target, type Term } from './target';

/** An axis that is a chain: one move to `enter` it, if any, and one to go on, if it does. */
export interface Chain {
  readonly enter: Term;
  readonly move: Term;
  /** Its first element. */
  readonly start: Term;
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

export function chainOf(axis: StepAxis, target: Target): Chain {
  const { element, query } = target;
  if (axis in LONG_MOVES) {
    const moves = LONG_MOVES[axis as keyof typeof LONG_MOVES];
    const [enter, move] = moves.map((name) => name && target.intrinsic(name));
    return { enter, move, start: target.call(enter, element, query) };
  }
  const [enter, move] = MOVES[axis as keyof typeof MOVES].map((name) => name && target.host(name));
  return { enter, move, start: enter ? target.call(enter, element) : element };
}

/** Spells a plain `preceding` step with other axes, since it is no chain. */
export function withoutPreceding(steps: readonly Step[]): readonly Step[] {
  if (!steps.some(({ axis }) => axis === 'preceding')) return steps;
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

/** Offers each element in the window of `element` to `visit`. `predicate` is the step's test. */
export function emitWindow(step: Step, predicate: Term, visit: Term, target: Target): Term {
  const { axis, window } = step;
  const { from, to, isShared } = window!;
  const rest = [predicate, from, to, visit];
  if (axis === 'child' && !isShared) return ask(target, 'windowOfChildren', ...rest);
  if (axis === 'preceding') return ask(target, 'windowBefore', ...rest);
  if (axis === 'descendant' || axis === 'descendant-or-self') {
    const hint = isShared ? null : target.hint(step.test);
    return ask(target, 'windowBelow', axis !== 'descendant', hint, ...rest);
  }
  const { start, move } = chainOf(axis, target);
  return invoke(target, 'windowAlong', target.query, start, move, ...rest);
}
