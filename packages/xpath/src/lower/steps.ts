// XPath's steps as the plan's.

import { NEVER, type Step as PlanStep, type Test, type Window } from '@joyquery/codegen';
import { nthOf, positionRuleOf, windowOf, type PositionRule } from '../analysis/positions';
import type { SimpleStep } from '../analysis/simplify';
import { impliedCall, relativePath } from '../syntax/expressions';
import { AttributeNode } from '../tree/attribute-node';
import { lowerCondition } from './conditions';
import { allOf, outside, type Domain, type Lowering } from './lowering';
import { lowerNodeTest } from './node-tests';

function ruleOf({ ranking }: SimpleStep, { typeOf }: Lowering): PositionRule | null {
  return ranking.length === 1 ? positionRuleOf(ranking[0], typeOf) : null;
}

/** A window is walked from each node, so long ones would take quadratic time. Children never overlap. */
const LONGEST_WINDOW = 32;

function shortWindowOf(step: SimpleStep, lowering: Lowering): Window | null {
  const rule = ruleOf(step, lowering);
  const window = rule && windowOf(rule, false);
  const longest = step.rankAxis === 'child' ? Number.MAX_VALUE : LONGEST_WINDOW;
  return window && window.to <= longest ? window : null;
}

/** Whether the plan has a form for the step. In `elements`, it must start from elements. */
export function isPlanStep(step: SimpleStep, domain: Domain, lowering: Lowering): boolean {
  const { axis, test, ranking, rankAxis } = step;
  const keepsToElements = test.kind === 'name' || (axis === 'self' && test.kind === 'node');
  if (axis === 'attribute' || (domain === 'elements' && !keepsToElements)) return false;
  return ranking.length === 0 || rankAxis === 'child' || shortWindowOf(step, lowering) !== null;
}

/** How many of the steps, from the first on, the plan has a form for. */
export function countPlanSteps(steps: SimpleStep[], domain: Domain, lowering: Lowering): number {
  const place = steps.findIndex((step) => !isPlanStep(step, domain, lowering));
  return place < 0 ? steps.length : place;
}

/** The node test and the predicates before any position. */
export function lowerStepTest(step: SimpleStep, domain: Domain, lowering: Lowering): Test {
  const conditions = step.conditions.map((one) => lowerCondition(one, domain, lowering));
  return allOf([lowerNodeTest(step, domain, lowering.rules), ...conditions]);
}

/** A position among siblings does not depend on where the step came from, so it is a test. */
function lowerChildTest(step: SimpleStep, domain: Domain, lowering: Lowering): Test {
  const rule = ruleOf(step, lowering);
  const [nth, window] = [rule && nthOf(rule), rule && windowOf(rule, false)];
  if (nth) return { kind: 'position', ...nth, among: lowerStepTest(step, domain, lowering) };
  if (window)
    return { kind: 'ranks', axis: 'child', test: lowerStepTest(step, domain, lowering), window };
  const source = relativePath([{ ...step, axis: 'child' }]);
  const isKept = outside(source, lowering.isKeptChild(step), 'document');
  // The node test is said again by itself, where the planner can see a name to look for.
  return allOf([lowerNodeTest(step, domain, lowering.rules), isKept]);
}

const isNoAttribute = (): Test => ({
  ...outside(impliedCall('true'), (node) => !(node instanceof AttributeNode)),
  label: 'is no attribute',
});

function lowerStep(step: SimpleStep, domain: Domain, lowering: Lowering): PlanStep[] {
  const axis = step.axis as PlanStep['axis'];
  const window = axis === step.rankAxis ? shortWindowOf(step, lowering) : null;
  if (window && window.to < window.from) return [{ axis, test: NEVER }];
  if (step.ranking.length > 0 && !window) {
    return [{ axis, test: lowerChildTest(step, domain, lowering) }];
  }
  const test = lowerStepTest(step, domain, lowering);
  const lowered: PlanStep = window ? { axis, test, window } : { axis, test };
  // To a `NodeHost`, what comes next after an attribute is its owner's first child.
  const mayMisstep = axis === 'following-sibling' && domain === 'nodes';
  return mayMisstep ? [{ axis: 'self', test: isNoAttribute() }, lowered] : [lowered];
}

/** For steps that are all `isPlanStep`. */
export function lowerSteps(steps: SimpleStep[], domain: Domain, lowering: Lowering): PlanStep[] {
  return steps.flatMap((step) => lowerStep(step, domain, lowering));
}
