// Which parts of its context an expression reads.

import type { Expression } from '../syntax/ast';
import { operandsOf, predicatesOf } from '../syntax/expressions';
import { isCoreFunction } from '../syntax/signatures';

export const NODE = 1;
export const POSITION = 2;
export const SIZE = 4;

function ownDependencies(expression: Expression): number {
  if (expression.kind === 'path') return expression.start === 'context' ? NODE : 0;
  if (expression.kind !== 'call') return 0;
  const { name } = expression;
  if (name === 'position') return POSITION;
  if (name === 'last') return SIZE;
  // A user's function is called for each node, whatever its arguments are.
  return name === 'lang' || !isCoreFunction(name) ? NODE : 0;
}

const known = /* @__PURE__ */ new WeakMap<Expression, number>();

/** Whether the value changes with any of `parts`, which are `NODE`, `POSITION` and `SIZE` joined by `|`. */
export function dependsOn(expression: Expression, parts: number): boolean {
  return (dependenciesOf(expression) & parts) !== 0;
}

function dependenciesOf(expression: Expression): number {
  const operands = operandsOf(expression);
  if (operands.length === 0) return ownDependencies(expression);
  let parts = known.get(expression);
  if (parts === undefined) {
    parts = operands.reduce((all, one) => all | dependenciesOf(one), ownDependencies(expression));
    known.set(expression, parts);
  }
  return parts;
}

/** It has one value throughout a tree: a literal, a variable, an absolute path, or a function of those. */
export const isInvariant = (expression: Expression): boolean =>
  !dependsOn(expression, NODE | POSITION | SIZE);

export function holdsPredicate(expression: Expression): boolean {
  return predicatesOf(expression).length > 0 || operandsOf(expression).some(holdsPredicate);
}
