// Comparisons, with shortcuts for the operands that are at most one node.

import { attributeNameIn, isContextNode } from '../lower/idioms';
import { compare } from '../run/compare';
import type { Evaluator } from '../run/evaluation';
import { normalizeSpace } from '../run/functions';
import type { Comparison, Expression } from '../syntax/ast';
import { isCallOf, mirrored } from '../syntax/expressions';
import { stringValueOf } from '../tree/string-value';
import type { Compiler } from './compiler';
import { compileBoolean, compileString, compileValue } from './scalars';

/** The string-value of `.` or `@name`, with no node-set. It gives `null` for a missing attribute. */
export function compileOneValue(
  expression: Expression,
  compiler: Compiler,
): Evaluator<string | null> | null {
  if (isContextNode(expression, compiler)) {
    return ({ node, evaluation }) => stringValueOf(evaluation.query, node);
  }
  const name = attributeNameIn(expression, compiler);
  return name === null ? null : ({ node, evaluation }) => evaluation.host.attribute(node, name);
}

function compileOperand(operand: Expression, other: Expression, compiler: Compiler) {
  const otherType = compiler.typeOf(other);
  if (otherType === 'boolean' && compiler.typeOf(operand) === 'nodes') {
    return compileBoolean(operand, compiler);
  }
  const isReadAsText = otherType !== 'boolean' && otherType !== 'unknown';
  return (isReadAsText && compileOneValue(operand, compiler)) || compileValue(operand, compiler);
}

/** Whether `text`, with its spaces normalised, is `wanted`. A long text is mostly told by its start. */
function normalizesTo(text: string, wanted: string): boolean {
  const start = text.slice(0, 4 * wanted.length + 64);
  return wanted.startsWith(normalizeSpace(start)) && normalizeSpace(text) === wanted;
}

export function compileComparison(written: Comparison, compiler: Compiler): Evaluator<boolean> {
  const { operator, left, right } = isCallOf('normalize-space', written.right)
    ? mirrored(written)
    : written;
  const isEquality = operator === '=' || operator === '!=';
  if (isEquality && isCallOf('normalize-space', left) && compiler.typeOf(right) === 'string') {
    const [text, wanted] = [left.arguments[0], right].map((one) => compileString(one, compiler));
    return (focus) => normalizesTo(text(focus), wanted(focus)) === (operator === '=');
  }
  const leftOf = compileOperand(left, right, compiler);
  const rightOf = compileOperand(right, left, compiler);
  return (focus) => {
    const one = leftOf(focus);
    const other = one === null ? null : rightOf(focus);
    return other !== null && compare(operator, one!, other, focus.evaluation);
  };
}
