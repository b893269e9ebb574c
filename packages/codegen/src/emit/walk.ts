// Paths walked from the context, a set of elements at a time.

import { isDownward, isSingle } from '../axes';
import { hint } from '../passes/hint';
import type { Step } from '../plan';
import { chainOf, emitWindow, withoutPreceding, type ConditionEmitter } from './axis-moves';
import { js, lines, type Code } from './code';
import type { Scope } from './scope';

/** What is known of a set: at most `one` element; in order with none inside another; in order. */
type Shape = 'one' | 'flat' | 'ordered' | 'unordered';

function shapeAfter(before: Shape, step: Step): Shape {
  const { axis, window } = step;
  if (axis === 'self') return before;
  if (before === 'one' && (isSingle(step) || (window && window.from === window.to))) return 'one';
  if (axis === 'child') return before === 'one' || before === 'flat' ? 'flat' : 'unordered';
  if (before === 'one' && axis === 'following-sibling') return 'flat';
  if (before === 'one' && axis === 'following') return 'ordered';
  if (!isDownward(step) || before === 'unordered') return 'unordered';
  return window && before === 'ordered' ? 'unordered' : 'ordered';
}

function emitStep(step: Step, starts: Code | null, scope: Scope, emit: ConditionEmitter): Code {
  const { axis, window } = step;
  const test = scope.test(emit(step.test, scope));
  if (isDownward(step) && !(window && starts)) {
    const common = js`${axis !== 'descendant'}, ${scope.hint(hint(step.test))}, ${test}`;
    if (starts) return js`${scope.operation('stepDown')}(query, ${starts}, ${common})`;
    const ranks = window ? js`, ${window.from}, ${window.to}` : js``;
    return js`${scope.operation('stepFromContext')}(query, ${common}${ranks})`;
  }
  // A document has children, and no other axis. Those that start with "self" get its root element.
  const context = axis === 'child' ? js`root` : axis.endsWith('self') ? js`scope` : js`origin`;
  starts ??= js`(query.${context} === null ? [] : [query.${context}])`;
  if (axis === 'self') return js`${starts}.filter((element) => ${test}(element, query))`;
  if (window) {
    const runsOn = window.to === Infinity && axis !== 'preceding' && !isDownward(step);
    const walk = emitWindow(step, test, js`visit`, scope);
    return js`${scope.operation('stepWindows')}(${starts}, ${runsOn}, (element, visit) => ${walk})`;
  }
  const { enter, move } = chainOf(axis, scope);
  if (move === null) return js`${scope.operation('stepOnce')}(query, ${starts}, ${enter}, ${test})`;
  return js`${scope.operation('stepAlong')}(query, ${starts}, ${enter}, ${move}, ${test})`;
}

/** Declares a function from a query to the elements that the path reaches. */
export function emitWalk(
  path: readonly Step[],
  sorts: boolean,
  scope: Scope,
  emit: ConditionEmitter,
): Code {
  let shape = 'one' as Shape;
  const statements = withoutPreceding(path).map((step, place) => {
    shape = shapeAfter(shape, step);
    const found = emitStep(step, place === 0 ? null : js`found`, scope, emit);
    return place === 0 ? js`let found = ${found};` : js`found = ${found};`;
  });
  const result =
    sorts && shape === 'unordered'
      ? js`${scope.operation('inDocumentOrder')}(query, found)`
      : js`found`;
  return scope.declare(
    'walk',
    (name) => js`function ${name}(query) {\n${lines(statements)}\nreturn ${result};\n}`,
  );
}
