// An expression as a string, a number or a boolean, or as whatever its own type is.

import { isInvariant } from '../analysis/dependencies';
import { lowerPathCondition } from '../lower/conditions';
import { toBoolean, toNumber, toString } from '../run/conversions';
import { focusOn, type Evaluator, type Value } from '../run/evaluation';
import { perNode } from '../run/memos';
import type { Arithmetic, ArithmeticOperator, Expression, Variable } from '../syntax/ast';
import { compileCall } from './calls';
import { compileComparison, compileOneValue } from './comparisons';
import type { Compiler } from './compiler';
import { compileNodes } from './node-sets';

const OPERATIONS: Record<ArithmeticOperator, (left: number, right: number) => number> = {
  '+': (left, right) => left + right,
  '-': (left, right) => left - right,
  '*': (left, right) => left * right,
  div: (left, right) => left / right,
  mod: (left, right) => left % right,
};

/** For an invariant in a predicate, which is worked out once for a tree. */
export function hoisted<T>(evaluate: Evaluator<T>): Evaluator<T> {
  const inTree = perNode((root, evaluation) => evaluate(focusOn(root, evaluation)));
  return ({ node, evaluation }) => inTree(evaluation.rootOf(node), evaluation);
}

export function compileVariable({ name }: Variable): Evaluator<Value> {
  return ({ evaluation }) => evaluation.bindings!.variables.get(name)!;
}

function compileArithmetic({ operands, operators }: Arithmetic, compiler: Compiler) {
  const [first, ...rest] = operands.map((operand) => compileNumber(operand, compiler));
  const operations = operators.map((operator) => OPERATIONS[operator]);
  const evaluate: Evaluator<number> = (focus) =>
    rest.reduce((left, right, place) => operations[place](left, right(focus)), first(focus));
  return evaluate;
}

function computeValue(expression: Expression, compiler: Compiler): Evaluator<Value> {
  switch (expression.kind) {
    case 'string':
    case 'number':
      return () => expression.value;
    case 'variable':
      return compileVariable(expression);
    case 'call':
      return compileCall(expression, compiler);
    case 'or':
    case 'and': {
      const parts = expression.operands.map((operand) => compileBoolean(operand, compiler));
      const quantifier = expression.kind === 'or' ? 'some' : 'every';
      return (focus) => parts[quantifier]((part) => part(focus));
    }
    case 'comparison':
      return compileComparison(expression, compiler);
    case 'arithmetic':
      return compileArithmetic(expression, compiler);
    case 'negation': {
      const operand = compileNumber(expression.operand, compiler);
      return (focus) => -operand(focus);
    }
    case 'union':
    case 'filter':
    case 'path':
      return compileNodes(expression, false, compiler);
  }
}

export function compileValue(expression: Expression, compiler: Compiler): Evaluator<Value> {
  const isAtHand = ['string', 'number', 'variable'].includes(expression.kind);
  return compiler.repeats && !isAtHand && isInvariant(expression)
    ? hoisted(computeValue(expression, compiler.single))
    : computeValue(expression, compiler);
}

/** A conversion of nodes needs only the first. */
export function compileFirstValue(expression: Expression, compiler: Compiler): Evaluator<Value> {
  return compiler.typeOf(expression) === 'nodes'
    ? compileNodes(expression, true, compiler)
    : compileValue(expression, compiler);
}

export function compileString(expression: Expression, compiler: Compiler): Evaluator<string> {
  const oneValue = compileOneValue(expression, compiler);
  if (oneValue) return (focus) => oneValue(focus) ?? '';
  const evaluate = compileFirstValue(expression, compiler);
  if (compiler.typeOf(expression) === 'string') return evaluate as Evaluator<string>;
  return (focus) => toString(evaluate(focus), focus.evaluation);
}

export function compileNumber(expression: Expression, compiler: Compiler): Evaluator<number> {
  const type = compiler.typeOf(expression);
  const evaluate = (type === 'nodes' ? compileString : compileValue)(expression, compiler);
  if (type === 'number') return evaluate as Evaluator<number>;
  return (focus) => toNumber(evaluate(focus), focus.evaluation);
}

/** By closures alone. `compileBoolean` first tries to make a test of the plan. */
export function computeBoolean(expression: Expression, compiler: Compiler): Evaluator<boolean> {
  const evaluate = compileFirstValue(expression, compiler);
  if (compiler.typeOf(expression) === 'boolean') return evaluate as Evaluator<boolean>;
  return (focus) => toBoolean(evaluate(focus));
}

export function compileBoolean(expression: Expression, compiler: Compiler): Evaluator<boolean> {
  const test = compiler.repeats ? lowerPathCondition(expression, 'nodes', compiler) : null;
  if (test === null) return computeBoolean(expression, compiler);
  const passes = compiler.matcher(test, expression);
  return ({ node, evaluation }) => passes(node, evaluation);
}
