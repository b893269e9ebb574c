// Paths walked from the context, a set of elements at a time.

import { isDownward, isSingle } from '../axes';
import type { Step } from '../plan';
import { chainOf, emitWindow, withoutPreceding, type ConditionEmitter } from './axis-moves';
import { invoke, type Target, type Term } from './target';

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

/** `starts` is `null` for the first step. */
function emitStep(step: Step, starts: Term, target: Target, emit: ConditionEmitter): Term {
  const { query } = target;
  const { axis, window } = step;
  const test = target.test(emit(step.test, target));
  if (isDownward(step) && !(window && starts)) {
    const common = [axis !== 'descendant', target.hint(step.test), test];
    if (starts) return invoke(target, 'stepDown', query, starts, ...common);
    const ranks = window ? [window.from, window.to] : [];
    return invoke(target, 'stepFromContext', query, ...common, ...ranks);
  }
  // A document has children, and no other axis. Those that start with "self" get its root element.
  const context = axis === 'child' ? 'root' : axis.endsWith('self') ? 'scope' : 'origin';
  starts ??= invoke(target, 'setOf', target.node(context));
  if (axis === 'self') return invoke(target, 'stepInPlace', query, starts, test);
  if (window) {
    const runsOn = window.to === Infinity && axis !== 'preceding' && !isDownward(step);
    const walk = target.window(emitWindow(step, test, target.visit, target));
    return invoke(target, 'stepWindows', starts, runsOn, walk, query);
  }
  const { enter, move } = chainOf(axis, target);
  if (move === null) return invoke(target, 'stepOnce', query, starts, enter, test);
  return invoke(target, 'stepAlong', query, starts, enter, move, test);
}

/** A function from a query to the elements that the path reaches. */
export function emitWalk(
  path: readonly Step[],
  sorts: boolean,
  target: Target,
  emit: ConditionEmitter,
): Term {
  const steps = withoutPreceding(path);
  const stages = steps.map((step) => (found: Term) => emitStep(step, found, target, emit));
  if (sorts && steps.reduce(shapeAfter, 'one') === 'unordered') {
    stages.push((found) => invoke(target, 'inDocumentOrder', target.query, found));
  }
  return target.walk(stages);
}
