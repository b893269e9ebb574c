// Conditions that a selector could say too. As the plan's own tests they get generated code, the
// index's lists and a browser's own search.

import { and, not, type Comparison as Operator, type Test } from '@joyquery/codegen';
import { lowerCase } from '@joyquery/core';
import { simplify } from '../analysis/simplify';
import type { Call, Comparison, Expression } from '../syntax/ast';
import { isCallOf, isRelativePath, mirrored } from '../syntax/expressions';
import type { Domain, Lowering } from './lowering';
import { plainAttributeOf } from './node-tests';

export const attributeTest = (name: string, comparison: Operator, value: string): Test => ({
  kind: 'attribute',
  namespace: null,
  name,
  comparison,
  value,
  ignoresCase: false,
});

/** For `@name`, what `Host.attribute` takes. */
export function attributeNameIn(expression: Expression, lowering: Lowering): string | null {
  const steps = isRelativePath(expression) ? simplify(expression.steps, lowering.typeOf) : [];
  return steps.length === 1 ? plainAttributeOf(steps[0], lowering.rules) : null;
}

export const isContextNode = (expression: Expression, { typeOf }: Lowering): boolean =>
  isRelativePath(expression) && simplify(expression.steps, typeOf).length === 0;

const isSpace = (expression: Expression): boolean =>
  expression.kind === 'string' && expression.value === ' ';

/** The attribute in `concat(" ", normalize-space(@class), " ")`. */
function paddedAttributeIn(expression: Expression, lowering: Lowering): string | null {
  if (!isCallOf('concat', expression) || expression.arguments.length !== 3) return null;
  const [before, middle, after] = expression.arguments;
  const isPadded = isSpace(before) && isCallOf('normalize-space', middle) && isSpace(after);
  return isPadded ? attributeNameIn(middle.arguments[0], lowering) : null;
}

function lowerComparison(
  { operator, left, right }: Comparison,
  computed: () => Test,
  lowering: Lowering,
): Test | null {
  if (right.kind !== 'string' || (operator !== '=' && operator !== '!=')) return null;
  const { value } = right;
  const attribute = attributeNameIn(left, lowering);
  if (attribute !== null) {
    const equals = attributeTest(attribute, '=', value);
    return operator === '=' ? equals : and(attributeTest(attribute, 'present', ''), not(equals));
  }
  const asksForName = isCallOf('local-name', left) || isCallOf('name', left);
  if (!asksForName || operator !== '=' || !/^[^:]+$/.test(value)) return null;
  if (!isContextNode(left.arguments[0], lowering)) return null;
  return and({ kind: 'name', name: lowering.rules.html ? lowerCase(value) : value }, computed());
}

function lowerSearch(call: Call, computed: () => Test, lowering: Lowering): Test | null {
  const [text, part] = call.arguments;
  // The plan's tests take no empty text, and no U+0000, which CSS cannot hold.
  if (part.kind !== 'string' || !/^[^\0]+$/.test(part.value)) return null;
  const { value } = part;
  const attribute = attributeNameIn(text, lowering);
  if (attribute !== null)
    return attributeTest(attribute, call.name === 'contains' ? '*=' : '^=', value);
  if (call.name !== 'contains') return null;
  const subject = isCallOf('string', text) ? text.arguments[0] : text;
  if (isContextNode(subject, lowering)) return { kind: 'text', text: value, ignoresCase: false };
  const list = /^ \S+ $/.test(value) ? paddedAttributeIn(text, lowering) : null;
  // A form feed parts the words of a list to CSS, but not to XPath.
  return list === null ? null : and(attributeTest(list, '~=', value.trim()), computed());
}

/** `computed` gives the test that works the condition out, for where the plan's can only narrow it. */
export function lowerIdiom(
  expression: Expression,
  domain: Domain,
  computed: () => Test,
  lowering: Lowering,
): Test | null {
  if (expression.kind === 'comparison') {
    const comparison = expression.left.kind === 'string' ? mirrored(expression) : expression;
    // Attributes and processing instructions have names too, which the plan's `name` does not see.
    if (domain === 'nodes' && comparison.left.kind === 'call') return null;
    return lowerComparison(comparison, computed, lowering);
  }
  const isSearch = isCallOf('contains', expression) || isCallOf('starts-with', expression);
  return isSearch ? lowerSearch(expression, computed, lowering) : null;
}
