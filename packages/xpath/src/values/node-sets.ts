// Expressions whose value is nodes.

import { SelectorError } from '@joyquery/core';
import { dependsOn, holdsPredicate, isInvariant, POSITION, SIZE } from '../analysis/dependencies';
import { isPositional } from '../analysis/positions';
import { typeOfValue } from '../run/conversions';
import { focusOn, type Evaluator } from '../run/evaluation';
import { perNode } from '../run/memos';
import { nodesIn, sequenceOf } from '../run/sequence';
import type { Call, Expression, Filter, Variable } from '../syntax/ast';
import { predicatesOf } from '../syntax/expressions';
import type { TreeNode } from '../tree/node-reader';
import { compileCall } from './calls';
import type { Compiler } from './compiler';
import { compilePath, compileUnion } from './paths';
import { compilePredicates } from './ranked-steps';
import { compileVariable, hoisted } from './scalars';

export type Nodes = readonly TreeNode[];

function compileFilter({ source, predicates }: Filter, compiler: Compiler): Evaluator<Nodes> {
  const [first] = predicates;
  const nodes = compileNodes(source, first.kind === 'number' && first.value === 1, compiler);
  const narrow = compilePredicates(predicates, compiler);
  return (focus) => nodesIn(narrow(sequenceOf(nodes(focus)), focus.evaluation));
}

/** The parser has refused all that it knows to be no nodes. What the caller supplies is checked here. */
function compileSupplied(expression: Variable | Call, compiler: Compiler): Evaluator<Nodes> {
  const evaluate =
    expression.kind === 'variable'
      ? compileVariable(expression)
      : compileCall(expression, compiler);
  return (focus) => {
    const value = evaluate(focus);
    if (typeof value === 'object') return value;
    const reason = `Expected nodes, not a ${typeOfValue(value)}`;
    throw new SelectorError(reason, compiler.target.text, expression.offset);
  };
}

function computeNodes(expression: Expression, wantsFirst: boolean, compiler: Compiler) {
  switch (expression.kind) {
    case 'path':
      return compilePath(expression, wantsFirst, compiler);
    case 'union':
      return compileUnion(expression.operands, wantsFirst, compiler);
    case 'filter':
      return compileFilter(expression, compiler);
    default:
      return compileSupplied(expression as Variable | Call, compiler);
  }
}

/** With `wantsFirst`, any nodes but the first may be left out. */
export function compileNodes(
  expression: Expression,
  wantsFirst: boolean,
  compiler: Compiler,
): Evaluator<Nodes> {
  if (!compiler.repeats) return computeNodes(expression, wantsFirst, compiler);
  if (isInvariant(expression))
    return hoisted(computeNodes(expression, wantsFirst, compiler.single));
  const evaluate = computeNodes(expression, wantsFirst, compiler);
  // These predicates run again for each context, so nesting them would take exponential time.
  const nests = predicatesOf(expression).some(
    (one) =>
      (expression.kind === 'filter' || isPositional(one, compiler.typeOf)) && holdsPredicate(one),
  );
  if (!nests || dependsOn(expression, POSITION | SIZE)) return evaluate;
  const remembered = perNode((node, evaluation) => evaluate(focusOn(node, evaluation)));
  return ({ node, evaluation }) => remembered(node, evaluation);
}
