// Calls of the core functions, and of the user's.

import { simplify } from '../analysis/simplify';
import type { Evaluator, Value } from '../run/evaluation';
import { CORE_FUNCTIONS } from '../run/functions';
import { fromPublic, toPublic } from '../run/public-values';
import type { Call, Expression } from '../syntax/ast';
import { isRelativePath } from '../syntax/expressions';
import { isCoreFunction, SIGNATURES, type StaticType } from '../syntax/signatures';
import type { Compiler } from './compiler';
import { compileNodes } from './node-sets';
import { compileSequence } from './ranked-steps';
import { compileBoolean, compileNumber, compileString, compileValue } from './scalars';

function compileUserCall({ name, arguments: values }: Call, compiler: Compiler): Evaluator<Value> {
  const parts = values.map((value) => compileValue(value, compiler));
  return (focus) => {
    const { evaluation } = focus;
    const given = parts.map((part) => toPublic(part(focus), evaluation));
    const result = evaluation.bindings!.functions.get(name)!(...given);
    return fromPublic(result ?? [], evaluation, `The result of ${name}()`);
  };
}

/** `count(preceding-sibling::li)` for each node, without a walk for each. */
function compileAxisCount(expression: Expression, compiler: Compiler): Evaluator<number> | null {
  const steps = isRelativePath(expression) ? simplify(expression.steps, compiler.typeOf) : [];
  const [step] = steps;
  if (steps.length !== 1 || step.ranking.length > 0) return null;
  const sequenceFrom = compileSequence({ ...step, rankAxis: step.axis }, compiler);
  return ({ node, evaluation }) => sequenceFrom(node, evaluation).size;
}

function compileArgument(
  value: Expression,
  type: StaticType,
  wantsFirst: boolean,
  compiler: Compiler,
): Evaluator<Value> {
  if (type === 'nodes') return compileNodes(value, wantsFirst, compiler);
  if (type === 'string') return compileString(value, compiler);
  if (type === 'number') return compileNumber(value, compiler);
  return type === 'boolean' ? compileBoolean(value, compiler) : compileValue(value, compiler);
}

export function compileCall(call: Call, compiler: Compiler): Evaluator<Value> {
  const { name, arguments: values } = call;
  if (!isCoreFunction(name)) return compileUserCall(call, compiler);
  if (name === 'concat') {
    const parts = values.map((value) => compileString(value, compiler));
    return (focus) => parts.reduce((text, part) => text + part(focus), '');
  }
  const counted = name === 'count' && compiler.repeats && compileAxisCount(values[0], compiler);
  if (counted) return counted;

  const { parameters, result } = SIGNATURES[name];
  // Of the functions that take nodes, those that give a string give the name of the first.
  const [a, b, c] = values.map((value, place) =>
    compileArgument(value, parameters[place], result === 'string', compiler),
  );
  const apply = CORE_FUNCTIONS[name] as (...values: unknown[]) => Value;
  if (values.length < 2) return a ? (focus) => apply(focus, a(focus)) : apply;
  return (focus) => apply(focus, a(focus), b(focus), c?.(focus));
}
