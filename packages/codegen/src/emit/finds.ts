// "The path from the element finds something": one function a step, each asking for the next.

import { costOf } from '../passes/order';
import { conjunctsOf, finds, type Step, type Test } from '../plan';
import { mayCall } from '../traverse';
import { chainOf, emitWindow, withoutPreceding } from './axis-moves';
import { emitCondition, emitPredicate } from './condition';
import { ask, invoke, type Target, type Term } from './target';

/** The later steps of a path, and the condition that they find something. */
interface Rest {
  readonly condition: Term;
  readonly cost: number;
}

/** In `#nav li:contains(x) > a`, an `li` is asked for its text only once it is known to be in `#nav`. */
function emitStepTest(test: Test, rest: Rest | null, target: Target): Term {
  if (rest === null) return emitCondition(test, target);
  if (test.kind === 'constant') return test.value && rest.condition;
  const [before, after]: Term[][] = [[], []];
  for (const part of conjunctsOf(test)) {
    const canWait = costOf(part) > rest.cost || mayCall(part);
    (canWait ? after : before).push(emitCondition(part, target));
  }
  return target.and([...before, rest.condition, ...after]);
}

function emitRetrace(
  { axis, test, window }: NonNullable<Step['retraces']>,
  isStart: Term,
  target: Target,
): Term {
  const common = [isStart, emitPredicate(test, target), window.from, window.to];
  if (axis === 'following') return ask(target, 'inFollowingWindow', ...common);
  if (axis === 'following-sibling') return ask(target, 'inSiblingWindow', ...common);
  return ask(target, 'inDescendantWindow', ...common, axis === 'descendant-or-self');
}

function emitStep(step: Step, rest: Rest | null, target: Target): Term {
  const { element, query } = target;
  const { axis, test } = step;
  if (step.window) {
    const visit = target.predicate(rest?.condition ?? true);
    const walk = emitWindow(step, emitPredicate(test, target), visit, target);
    return ask(target, 'remember', target.predicate(walk));
  }
  const condition = emitStepTest(test, rest, target);
  if (axis === 'self') return condition;
  if (step.retraces) return emitRetrace(step.retraces, target.predicate(condition), target);
  if (axis === 'descendant' || axis === 'descendant-or-self') {
    const isWanted = target.predicate(condition);
    const below = ask(target, 'someDescendant', isWanted, target.hint(test, rest === null));
    return axis === 'descendant'
      ? below
      : target.or([target.call(isWanted, element, query), below]);
  }
  const { start, move } = chainOf(axis, target);
  if (condition === true) return target.isNotNull(start);
  if (move)
    return target.isNotNull(
      invoke(target, 'nearest', query, start, move, target.predicate(condition)),
    );
  return target.call(
    target.predicate(target.and([target.isNotNull(element), condition])),
    start,
    query,
  );
}

export function emitFinds(path: readonly Step[], target: Target): Term {
  const steps = withoutPreceding(path);
  let rest: Rest | null = null;
  for (let place = steps.length - 1; place > 0; place--) {
    const cost: number = Math.max(rest?.cost ?? 0, costOf(finds(steps[place])));
    rest = { condition: emitStep(steps[place], rest, target), cost };
  }
  return emitStep(steps[0], rest, target);
}
