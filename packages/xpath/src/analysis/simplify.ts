// Rewrites the steps of a path into the form that the lowering takes.

import type { Axis, Expression, NodeTest, Step } from '../syntax/ast';
import { ANY_NAME, impliedCall, selfStep } from '../syntax/expressions';
import { dependsOn, POSITION, SIZE } from './dependencies';
import { isPositional, type TypeOf } from './positions';

export interface SimpleStep extends Step {
  /** The predicates before the first positional one. */
  readonly conditions: readonly Expression[];
  /** The others. The last of them is positional. */
  readonly ranking: readonly Expression[];
  /** The axis that positions count along. In `//li[2]` that is `child`, though the step descends. */
  readonly rankAxis: Axis;
}

/** `[position() < 3 and @id]` is `[position() < 3][@id]`. */
function splitConjunction(predicate: Expression): Expression[] {
  if (predicate.kind !== 'and') return [predicate];
  const ranks = (operand: Expression): boolean => dependsOn(operand, POSITION | SIZE);
  const positional = predicate.operands.filter(ranks);
  const others = predicate.operands.filter((operand) => !ranks(operand));
  if (positional.length === 0 || others.length === 0) return [predicate];
  return [positional, others].map((operands) => ({ kind: 'and', operands }));
}

export function simpleStep(
  axis: Axis,
  test: NodeTest,
  conditions: readonly Expression[] = [],
  ranking: readonly Expression[] = [],
): SimpleStep {
  return {
    axis,
    test,
    predicates: conditions.concat(ranking),
    conditions,
    ranking,
    rankAxis: axis,
  };
}

/** The predicates after the last positional one become a step of their own. */
function splitStep({ axis, test, predicates: written }: Step, typeOf: TypeOf): SimpleStep[] {
  if (axis === 'namespace') return [simpleStep('self', ANY_NAME, [impliedCall('false')])];
  const predicates = written.flatMap(splitConjunction);
  const positional = predicates.map((predicate) => isPositional(predicate, typeOf));
  const [first, end] = [positional.indexOf(true), positional.lastIndexOf(true) + 1];
  if (first < 0) return [simpleStep(axis, test, predicates)];
  const ranked = simpleStep(axis, test, predicates.slice(0, first), predicates.slice(first, end));
  return [ranked, ...splitStep(selfStep(predicates.slice(end)), typeOf)];
}

export const isBare = (step: Step | undefined, axis: Axis): boolean =>
  step?.axis === axis && step.test.kind === 'node' && step.predicates.length === 0;

/** What `//step` is, without a visit to every text on the way. */
function afterDoubleSlash(step: SimpleStep): SimpleStep[] | null {
  const { axis, test, conditions, ranking } = step;
  if (axis === 'child') return [{ ...step, axis: 'descendant' }];
  if (axis === 'attribute') return [simpleStep('descendant-or-self', ANY_NAME), step];
  if (ranking.length > 0) return null;
  if (axis === 'self') return [simpleStep('descendant-or-self', test, conditions)];
  return axis === 'descendant' || axis === 'descendant-or-self' ? [step] : null;
}

export function simplify(steps: readonly Step[], typeOf: TypeOf): SimpleStep[] {
  const simple: SimpleStep[] = [];
  for (const step of steps.flatMap((one) => splitStep(one, typeOf))) {
    if (isBare(step, 'self')) continue;
    const joined = isBare(simple.at(-1), 'descendant-or-self') ? afterDoubleSlash(step) : null;
    if (joined) simple.pop();
    simple.push(...(joined ?? [step]));
  }
  return simple;
}

/** The steps as XPath again. */
export const asWritten = (steps: readonly SimpleStep[]): Step[] =>
  steps.flatMap((step) =>
    step.axis === step.rankAxis
      ? [step]
      : [simpleStep('descendant-or-self', { kind: 'node' }), { ...step, axis: step.rankAxis }],
  );
