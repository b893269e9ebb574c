// A predicate that asks for no position, as a test of the plan.

import { ALWAYS, NEVER, not, type Test } from '@joyquery/codegen';
import { isInvariant } from '../analysis/dependencies';
import { asWritten, simpleStep, simplify, type SimpleStep } from '../analysis/simplify';
import type { Comparison, Expression, LocationPath } from '../syntax/ast';
import {
  ANY_NODE,
  CONTEXT_NODE,
  isRelativePath,
  mirrored,
  relativePath,
} from '../syntax/expressions';
import { attributeTest, lowerIdiom } from './idioms';
import { outside, type Domain, type Lowering } from './lowering';
import { plainAttributeOf } from './node-tests';
import { countPlanSteps, lowerSteps } from './steps';

/** The test for a path whose first step the plan has no form for in this domain. */
function lowerBeyondPlan(steps: SimpleStep[], domain: Domain, lowering: Lowering): Test {
  const [first, ...rest] = steps;
  const name = rest.length === 0 ? plainAttributeOf(first, lowering.rules) : null;
  if (name !== null) return attributeTest(name, 'present', '');
  const matcherOf = (path: SimpleStep[]) =>
    lowering.matcher(lowerFinds(path, 'nodes', lowering), relativePath(asWritten(path)));
  const needsAllNodes = domain === 'elements' && countPlanSteps([first], 'nodes', lowering) > 0;
  const predicate = needsAllNodes ? matcherOf(steps) : lowering.leadsTo(first, matcherOf(rest));
  return outside(relativePath(asWritten(steps)), predicate);
}

/** The path from the node finds something. */
function lowerFinds(steps: SimpleStep[], domain: Domain, lowering: Lowering): Test {
  const count = countPlanSteps(steps, domain, lowering);
  const planned = lowerSteps(steps.slice(0, count), domain, lowering);
  const rest =
    count < steps.length ? lowerBeyondPlan(steps.slice(count), domain, lowering) : ALWAYS;
  return count === 0 ? rest : { kind: 'finds', steps: [...planned, { axis: 'self', test: rest }] };
}

/** `path = constant`, with the path on the left. Against a boolean, a path is only there or not. */
function asPathComparison(expression: Expression, { typeOf }: Lowering) {
  if (expression.kind !== 'comparison') return null;
  const isOne = (one: Comparison): one is Comparison & { left: LocationPath } =>
    isRelativePath(one.left) && isInvariant(one.right) && typeOf(one.right) !== 'boolean';
  return [expression, mirrored(expression)].find(isOne) ?? null;
}

/** `a/b = "x"` as `a/b[. = "x"]`, and `a/@b = "x"` as `a[@b = "x"]`, which stop at the first. */
function comparisonAsPath(expression: Expression, lowering: Lowering): SimpleStep[] | null {
  const comparison = asPathComparison(expression, lowering);
  if (comparison === null) return null;
  const steps = simplify(comparison.left.steps, lowering.typeOf);
  const endsInAttribute = plainAttributeOf(steps.at(-1), lowering.rules) !== null;
  const left = endsInAttribute ? relativePath([steps.pop()!]) : CONTEXT_NODE;
  if (steps.length === 0) return null;
  return [...steps, simpleStep('self', ANY_NODE, [{ ...comparison, left }])];
}

/** The test for a condition that is about a path from the node. `null` for any other. */
export function lowerPathCondition(
  expression: Expression,
  domain: Domain,
  lowering: Lowering,
): Test | null {
  const steps = isRelativePath(expression)
    ? simplify(expression.steps, lowering.typeOf)
    : comparisonAsPath(expression, lowering);
  return steps && lowerFinds(steps, domain, lowering);
}

/** `(a | b) = "x"` as `a = "x" or b = "x"`. Only a literal is cheap enough to repeat. */
function distributed(comparison: Comparison): Expression | null {
  const { left, right } = comparison;
  if (left.kind !== 'union' || (right.kind !== 'string' && right.kind !== 'number')) return null;
  return { kind: 'or', operands: left.operands.map((one) => ({ ...comparison, left: one })) };
}

export function lowerCondition(expression: Expression, domain: Domain, lowering: Lowering): Test {
  const lower = (operand: Expression): Test => lowerCondition(operand, domain, lowering);
  switch (expression.kind) {
    case 'and':
    case 'or':
    case 'union':
      return {
        kind: expression.kind === 'and' ? 'and' : 'or',
        tests: expression.operands.map(lower),
      };
    case 'comparison': {
      const alternatives = distributed(expression) ?? distributed(mirrored(expression));
      if (alternatives) return lower(alternatives);
      break;
    }
    case 'call': {
      const { name, arguments: values } = expression;
      if (name === 'true' || name === 'false') return name === 'true' ? ALWAYS : NEVER;
      if (name === 'not') return not(lower(values[0]));
      if (name === 'boolean') return lower(values[0]);
    }
  }
  const computed = (): Test => outside(expression, lowering.condition(expression));
  return (
    lowerPathCondition(expression, domain, lowering) ??
    lowerIdiom(expression, domain, computed, lowering) ??
    computed()
  );
}
