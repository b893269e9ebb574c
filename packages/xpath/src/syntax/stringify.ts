// A syntax tree as text, for plans and messages.

import type { Expression, LocationPath, NodeTest, Step } from './ast';

const quoted = (text: string): string => (text.includes('"') ? `'${text}'` : `"${text}"`);

const bracketed = (predicates: readonly Expression[]): string =>
  predicates.map((predicate) => `[${stringify(predicate)}]`).join('');

const PRECEDENCE: Partial<Record<Expression['kind'], number>> = {
  or: 1,
  and: 2,
  comparison: 3,
  arithmetic: 4,
  negation: 5,
  union: 6,
  path: 7,
};

/** In parentheses, unless it binds more tightly than the kind of expression that holds it. */
function operandText(operand: Expression, holder: Expression['kind']): string {
  const isTight = (PRECEDENCE[operand.kind] ?? Infinity) > PRECEDENCE[holder]!;
  return isTight ? stringify(operand) : `(${stringify(operand)})`;
}

export function stringifyTest(test: NodeTest): string {
  if (test.kind === 'name') return (test.prefix ? `${test.prefix}:` : '') + (test.name ?? '*');
  const target = test.kind === 'processing-instruction' ? test.target : null;
  return `${test.kind}(${target === null ? '' : quoted(target)})`;
}

export function stringifyStep({ axis, test, predicates }: Step): string {
  const isBare = test.kind === 'node' && predicates.length === 0;
  if (isBare && (axis === 'self' || axis === 'parent')) return axis === 'self' ? '.' : '..';
  const lead = axis === 'child' ? '' : axis === 'attribute' ? '@' : `${axis}::`;
  return lead + stringifyTest(test) + bracketed(predicates);
}

function stringifyPath({ start, steps }: LocationPath): string {
  const texts = steps.map(stringifyStep);
  if (start === 'root') texts.unshift('');
  else if (start !== 'context') texts.unshift(operandText(start, 'path'));
  const isImplied = (text: string, place: number): boolean =>
    text === 'descendant-or-self::node()' && place > 0 && place < texts.length - 1;
  const abbreviated = texts.map((text, place) =>
    isImplied(text, place) && !isImplied(texts[place - 1], place - 1) ? '' : text,
  );
  return abbreviated.join('/') || (start === 'root' ? '/' : '.');
}

export function stringify(expression: Expression): string {
  const operand = (one: Expression): string => operandText(one, expression.kind);
  switch (expression.kind) {
    case 'string':
      return quoted(expression.value);
    case 'number':
      return String(expression.value);
    case 'variable':
      return `$${expression.name}`;
    case 'call':
      return `${expression.name}(${expression.arguments.map(stringify).join(', ')})`;
    case 'or':
    case 'and':
      return expression.operands.map(operand).join(` ${expression.kind} `);
    case 'union':
      return expression.operands.map(operand).join(' | ');
    case 'comparison':
      return `${operand(expression.left)} ${expression.operator} ${operand(expression.right)}`;
    case 'arithmetic':
      return expression.operands
        .map(
          (one, place) => (place > 0 ? `${expression.operators[place - 1]} ` : '') + operand(one),
        )
        .join(' ');
    case 'negation':
      return `-${operand(expression.operand)}`;
    case 'filter':
      return operandText(expression.source, 'path') + bracketed(expression.predicates);
    case 'path':
      return stringifyPath(expression);
  }
}
