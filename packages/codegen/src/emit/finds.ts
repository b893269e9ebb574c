// "The path from the element finds something": one function a step, each asking for the next.

import { mayCall } from '../passes/order';
import type { Step, Test } from '../plan';
import { chainOf, emitWindow, withoutPreceding, type ConditionEmitter } from './axis-moves';
import { join, js, type Code } from './code';
import type { Scope } from './scope';

/** `rest` goes before any call, so that a user's function hears of fewer elements. */
function emitStepTest(test: Test, rest: Code | null, scope: Scope, emit: ConditionEmitter): Code {
  if (rest === null) return emit(test, scope);
  if (test.kind === 'constant') return test.value ? rest : js`false`;
  const parts = test.kind === 'and' ? test.tests : [test];
  const some = (calls: boolean): Code[] => {
    const tests = parts.filter((part) => mayCall(part) === calls);
    return tests.length > 0 ? [emit({ kind: 'and', tests }, scope)] : [];
  };
  return join([...some(false), rest, ...some(true)], js` && `);
}

function emitRetrace(
  { axis, test, window }: NonNullable<Step['retraces']>,
  isStart: Code,
  scope: Scope,
  emit: ConditionEmitter,
): Code {
  const common = js`query, element, ${isStart}, ${scope.test(emit(test, scope))}, ${window.from}, ${window.to}`;
  if (axis === 'following') return js`${scope.operation('inFollowingWindow')}(${common})`;
  if (axis === 'following-sibling') return js`${scope.operation('inSiblingWindow')}(${common})`;
  return js`${scope.operation('inDescendantWindow')}(${common}, ${axis === 'descendant-or-self'})`;
}

function emitStep(step: Step, rest: Code | null, scope: Scope, emit: ConditionEmitter): Code {
  const { axis, test } = step;
  if (step.window) {
    const visit = scope.test(rest ?? js`true`);
    const walk = scope.test(emitWindow(step, scope.test(emit(test, scope)), visit, scope));
    return js`${scope.operation('remember')}(query, element, ${walk})`;
  }
  const condition = emitStepTest(test, rest, scope, emit);
  if (axis === 'self') return js`(${condition})`;
  if (step.retraces) return emitRetrace(step.retraces, scope.test(condition), scope, emit);
  if (axis === 'descendant' || axis === 'descendant-or-self') {
    const target = scope.test(condition);
    const below = js`${scope.operation('someDescendant')}(query, element, ${target})`;
    return axis === 'descendant' ? below : js`(${target}(element, query) || ${below})`;
  }
  const { start, move } = chainOf(axis, scope);
  if (rest === null && test.kind === 'constant' && test.value) return js`${start} !== null`;
  if (move)
    return js`${scope.operation('nearest')}(query, ${start}, ${move}, ${scope.test(condition)}) !== null`;
  return js`${scope.test(js`element !== null && ${condition}`)}(${start}, query)`;
}

export function emitFinds(steps: readonly Step[], scope: Scope, emit: ConditionEmitter): Code {
  return withoutPreceding(steps).reduceRight<Code | null>(
    (rest, step) => emitStep(step, rest, scope, emit),
    null,
  )!;
}
