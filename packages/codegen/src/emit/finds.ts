// "The path from the element finds something": one function a step, each asking for the next.

import { mayCall } from '../passes/order';
import { conjunctsOf, type Step, type Test } from '../plan';
import { chainOf, emitWindow, withoutPreceding, type ConditionEmitter } from './axis-moves';
import { ask, invoke, type Target, type Term } from './target';

/** `rest` goes before any call, so that a user's function hears of fewer elements. */
function emitStepTest(test: Test, rest: Term, target: Target, emit: ConditionEmitter): Term {
  if (rest === null) return emit(test, target);
  if (test.kind === 'constant') return test.value && rest;
  const parts = conjunctsOf(test);
  const some = (calls: boolean): Term[] =>
    parts.filter((part) => mayCall(part) === calls).map((part) => emit(part, target));
  return target.and([...some(false), rest, ...some(true)]);
}

function emitRetrace(
  { axis, test, window }: NonNullable<Step['retraces']>,
  isStart: Term,
  target: Target,
  emit: ConditionEmitter,
): Term {
  const common = [isStart, target.test(emit(test, target)), window.from, window.to];
  if (axis === 'following') return ask(target, 'inFollowingWindow', ...common);
  if (axis === 'following-sibling') return ask(target, 'inSiblingWindow', ...common);
  return ask(target, 'inDescendantWindow', ...common, axis === 'descendant-or-self');
}

/** `rest` is the condition for the later steps, or `null`. */
function emitStep(step: Step, rest: Term, target: Target, emit: ConditionEmitter): Term {
  const { element, query } = target;
  const { axis, test } = step;
  if (step.window) {
    const visit = target.test(rest ?? true);
    const walk = emitWindow(step, target.test(emit(test, target)), visit, target);
    return ask(target, 'remember', target.test(walk));
  }
  const condition = emitStepTest(test, rest, target, emit);
  if (axis === 'self') return condition;
  if (step.retraces) return emitRetrace(step.retraces, target.test(condition), target, emit);
  if (axis === 'descendant' || axis === 'descendant-or-self') {
    const isWanted = target.test(condition);
    const below = ask(target, 'someDescendant', isWanted, target.hint(test, rest === null));
    return axis === 'descendant'
      ? below
      : target.or([target.call(isWanted, element, query), below]);
  }
  const { start, move } = chainOf(axis, target);
  if (condition === true) return target.isNotNull(start);
  if (move)
    return target.isNotNull(invoke(target, 'nearest', query, start, move, target.test(condition)));
  return target.call(target.test(target.and([target.isNotNull(element), condition])), start, query);
}

export function emitFinds(steps: readonly Step[], target: Target, emit: ConditionEmitter): Term {
  return withoutPreceding(steps).reduceRight<Term>(
    (rest, step) => emitStep(step, rest, target, emit),
    null,
  );
}
