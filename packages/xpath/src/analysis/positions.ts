// Predicates that pick positions by rule, such as `[2]`, `[position() < last()]` and
// `[position() mod 2 = 0]`. What they keep can be worked out without trying each node.

import type { Nth, Window } from '@joyquery/codegen';
import type { Comparator, Comparison, Expression } from '../syntax/ast';
import { isCallOf, MIRRORED, mirrored } from '../syntax/expressions';
import type { StaticType } from '../syntax/signatures';
import { dependsOn, NODE, POSITION, SIZE } from './dependencies';

export type TypeOf = (expression: Expression) => StaticType;

/** `position() operator limit`. The limit is a number, which may depend on `last()`. */
export interface Bound {
  readonly operator: Exclude<Comparator, '!='>;
  readonly limit: Expression;
}

/** `position() mod modulus = remainder` */
export interface Cycle {
  readonly modulus: number;
  readonly remainder: number;
}

export interface PositionRule {
  readonly bounds: readonly Bound[];
  readonly cycle?: Cycle;
}

/** A number as a predicate is compared with the position, and a user's function may give one. */
export function isPositional(predicate: Expression, typeOf: TypeOf): boolean {
  const type = typeOf(predicate);
  return type === 'number' || type === 'unknown' || dependsOn(predicate, POSITION | SIZE);
}

const literalOf = (expression: Expression): number =>
  expression.kind === 'number' ? expression.value : NaN;

/** The literal in `name() operator literal`, and otherwise `NaN`. */
function literalAfter(name: string, operator: string, expression: Expression): number {
  if (expression.kind !== 'arithmetic' || expression.operators.join() !== operator) return NaN;
  const [call, literal] = expression.operands;
  return isCallOf(name, call) ? literalOf(literal) : NaN;
}

const isLimit = (expression: Expression, typeOf: TypeOf): boolean =>
  typeOf(expression) === 'number' && !dependsOn(expression, NODE | POSITION);

function ruleOfComparison(comparison: Comparison, typeOf: TypeOf): PositionRule | null {
  const { operator, left, right: limit } = comparison;
  if (isCallOf('position', left) && isLimit(limit, typeOf)) {
    if (operator !== '!=') return { bounds: [{ operator, limit }] };
    if (isCallOf('last', limit)) return { bounds: [{ operator: '<', limit }] };
    return literalOf(limit) === 1 ? { bounds: [{ operator: '>', limit }] } : null;
  }
  const [modulus, remainder] = [literalAfter('position', 'mod', left), literalOf(limit)];
  const isCycle = [modulus, remainder].every(Number.isSafeInteger) && remainder < modulus;
  return operator === '=' && isCycle ? { bounds: [], cycle: { modulus, remainder } } : null;
}

function ruleOfCondition(condition: Expression, typeOf: TypeOf): PositionRule | null {
  if (condition.kind === 'comparison') {
    return ruleOfComparison(condition, typeOf) ?? ruleOfComparison(mirrored(condition), typeOf);
  }
  if (condition.kind !== 'and') return null;
  const rules = condition.operands.map((operand) => ruleOfCondition(operand, typeOf));
  const cycles = rules.flatMap((rule) => rule?.cycle ?? []);
  if (rules.includes(null) || cycles.length > 1) return null;
  return { bounds: rules.flatMap((rule) => rule!.bounds), cycle: cycles[0] };
}

export function positionRuleOf(predicate: Expression, typeOf: TypeOf): PositionRule | null {
  return isLimit(predicate, typeOf)
    ? { bounds: [{ operator: '=', limit: predicate }] }
    : ruleOfCondition(predicate, typeOf);
}

export const EVERY_POSITION: Window = { from: 1, to: Infinity };
const NO_POSITION: Window = { from: 1, to: 0 };

/** The positions in the window for which `position operator limit` holds. */
export function narrow({ from, to }: Window, operator: Bound['operator'], limit: number): Window {
  if (operator === '>') from = Math.max(from, Math.floor(limit) + 1);
  else if (operator === '<') to = Math.min(to, Math.ceil(limit) - 1);
  if (operator === '=' || operator === '>=') from = Math.max(from, Math.ceil(limit));
  if (operator === '=' || operator === '<=') to = Math.min(to, Math.floor(limit));
  return from <= to && from < Infinity ? { from, to } : NO_POSITION;
}

/** The rule as ranks from the start or from the end, if all its limits are known distances from there. */
export function windowOf({ bounds, cycle }: PositionRule, fromEnd: boolean): Window | null {
  let window = EVERY_POSITION;
  for (const { operator, limit } of bounds) {
    const distance = isCallOf('last', limit) ? 0 : literalAfter('last', '-', limit);
    const rank = fromEnd ? distance + 1 : literalOf(limit);
    if (Number.isNaN(rank)) return null;
    window = narrow(window, fromEnd ? MIRRORED[operator] : operator, rank);
  }
  return cycle ? null : window;
}

/** The rule as An+B, if it is one. */
export function nthOf(rule: PositionRule): Nth | null {
  const { bounds, cycle } = rule;
  if (cycle)
    return bounds.length > 0 ? null : { a: cycle.modulus, b: cycle.remainder, fromEnd: false };
  for (const fromEnd of [false, true]) {
    const window = windowOf(rule, fromEnd);
    if (window === null) continue;
    const { from, to } = window;
    if (to === Infinity) return { a: 1, b: from, fromEnd };
    if (from === 1 || from === to) return { a: from === to ? 0 : -1, b: to, fromEnd };
  }
  return null;
}
