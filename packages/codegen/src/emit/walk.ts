// Paths walked from the context, a set of elements at a time.

import { isDownward, isSetStep, isSingle } from '../axes';
import type { Step } from '../plan';
import { chainOf, emitWindow, withoutPreceding } from './axis-moves';
import { emitPredicate } from './condition';
import { invoke, type Target, type Term } from './target';

/** What is known of a set: at most `one` element; in order with none inside another; in order. */
type Shape = 'one' | 'flat' | 'ordered' | 'unordered';

function shapeAfter(before: Shape, step: Step): Shape {
  const { axis, window } = step;
  if (axis === 'self') return before;
  if (axis === 'set')
    return step.nth?.a === 0 ? 'one' : before === 'unordered' ? 'ordered' : before;
  if (before === 'one' && (isSingle(step) || (window && window.from === window.to))) return 'one';
  if (axis === 'child') return before === 'one' || before === 'flat' ? 'flat' : 'unordered';
  if (before === 'one' && axis === 'following-sibling') return 'flat';
  if (before === 'one' && axis === 'following') return 'ordered';
  if (!isDownward(step) || before === 'unordered') return 'unordered';
  return window && before === 'ordered' ? 'unordered' : 'ordered';
}

function emitKept({ nth, except }: Step, set: Term, target: Target): Term {
  if (nth) return invoke(target, 'keepNth', set, nth.a, nth.b, nth.fromEnd);
  const paths = except!.map((path) => emitStages(path, 'ordered', target));
  return invoke(target, 'keepUnreached', target.query, set, target.constant('paths', paths));
}

/** `starts` is `null` for the first step. `test` is the predicate for the step's test. */
function emitStep(step: Step, starts: Term, test: Term, target: Target): Term {
  const { query } = target;
  const { axis, window } = step;
  if (axis === 'set') {
    return invoke(target, 'stepInPlace', query, emitKept(step, starts, target), test);
  }
  if (isDownward(step) && !(window && starts)) {
    const common = [axis !== 'descendant', target.hint(step.test), test];
    if (starts) return invoke(target, 'stepDown', query, starts, ...common);
    const ranks = window ? [window.from, window.to] : [];
    return invoke(target, 'stepFromContext', query, ...common, ...ranks);
  }
  // A document has children, and no other axis. Those that start with "self" get its root element.
  const context = axis === 'child' ? 'root' : axis.endsWith('self') ? 'scope' : 'origin';
  starts ??= invoke(target, 'startsOf', query, target.node(context));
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

type Stage = (found: Term) => Term;

/** The predicates of the steps whose tests have been emitted already. */
type Emitted = ReadonlyMap<Step, Term>;

/** A set is sorted where a position needs that, and with `sorts` at the end. */
function stagesOf(
  path: readonly Step[],
  shape: Shape,
  sorts: boolean,
  target: Target,
  emitted?: Emitted,
): Stage[] {
  const stages: Stage[] = [];
  const sort: Stage = (found) => invoke(target, 'inDocumentOrder', target.query, found);
  for (const step of withoutPreceding(path)) {
    if (isSetStep(step) && shape === 'unordered') stages.push(sort);
    const test = emitted?.get(step) ?? emitPredicate(step.test, target);
    stages.push((found) => emitStep(step, found, test, target));
    shape = shapeAfter(shape, step);
  }
  return sorts && shape === 'unordered' ? [...stages, sort] : stages;
}

/** Functions that lead from a given set along the path. Each takes its set in place of `element`. */
export function emitStages(
  path: readonly Step[],
  shape: Shape,
  target: Target,
  emitted?: Emitted,
): Term[] {
  return stagesOf(path, shape, false, target, emitted).map((stage) =>
    target.predicate(stage(target.element)),
  );
}

/** A function from a query to the elements that the path reaches. */
export function emitWalk(path: readonly Step[], sorts: boolean, target: Target): Term {
  return target.walk(stagesOf(path, 'one', sorts, target));
}
