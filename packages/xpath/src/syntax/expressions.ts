// Making expressions, and taking them apart.

import type { Call, Comparison, Expression, LocationPath, NodeTest, Step } from './ast';

export const ANY_NODE: NodeTest = { kind: 'node' };
export const ANY_NAME: NodeTest = { kind: 'name', prefix: null, name: null };
/** `.` */
export const CONTEXT_NODE: LocationPath = { kind: 'path', start: 'context', steps: [] };

export const relativePath = (steps: readonly Step[]): LocationPath => ({ ...CONTEXT_NODE, steps });

/** `self::node()[…]` */
export const selfStep = (predicates: readonly Expression[]): Step => ({
  axis: 'self',
  test: ANY_NODE,
  predicates,
});

/** A call of a core function that the text does not hold. */
export const impliedCall = (name: string, ...values: Expression[]): Call => ({
  kind: 'call',
  name,
  arguments: values,
  offset: 0,
});

export const isCallOf = <Name extends string>(
  name: Name,
  expression: Expression,
): expression is Call & { name: Name } => expression.kind === 'call' && expression.name === name;

export const isRelativePath = (
  expression: Expression,
): expression is LocationPath & { start: 'context' } =>
  expression.kind === 'path' && expression.start === 'context';

/** The parts that are evaluated in the same context as the whole: all but its predicates. */
export function operandsOf(expression: Expression): readonly Expression[] {
  switch (expression.kind) {
    case 'string':
    case 'number':
    case 'variable':
      return [];
    case 'or':
    case 'and':
    case 'union':
    case 'arithmetic':
      return expression.operands;
    case 'negation':
      return [expression.operand];
    case 'comparison':
      return [expression.left, expression.right];
    case 'call':
      return expression.arguments;
    case 'filter':
      return [expression.source];
    case 'path':
      return typeof expression.start === 'string' ? [] : [expression.start];
  }
}

export function predicatesOf(expression: Expression): readonly Expression[] {
  if (expression.kind === 'filter') return expression.predicates;
  return expression.kind === 'path' ? expression.steps.flatMap((step) => step.predicates) : [];
}

export const MIRRORED = {
  '=': '=',
  '!=': '!=',
  '<': '>',
  '<=': '>=',
  '>': '<',
  '>=': '<=',
} as const;

/** The same comparison with its sides exchanged. */
export const mirrored = ({ operator, left, right }: Comparison): Comparison => ({
  kind: 'comparison',
  operator: MIRRORED[operator],
  left: right,
  right: left,
});
