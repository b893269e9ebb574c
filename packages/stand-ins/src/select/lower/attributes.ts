// Attribute selectors. css-select goes by Unicode for letter case and white space, where CSS goes by
// ASCII, so the plan's own comparisons serve only where neither matters.

import {
  and,
  CASELESS_ATTRIBUTES,
  NEVER,
  not,
  type Comparison,
  type Test,
} from '@joyquery/codegen';
import type { AttributeToken, Operator } from '../read/tokens';
import { call } from '../tree/call';
import { hasWord, WHITE_SPACE } from '../tree/key';
import type { Lowering } from './lowering';
import { ADAPTER, LOWER_CASE_ATTRIBUTES, QUIRKS, XML } from './settings';

type ValueTest = (actual: string) => boolean;

function caselessTest(operator: Exclude<Operator, '!='>, written: string): ValueTest {
  if (operator === '~=' || operator === '*=') {
    const literal = written.replace(/[^\w]/g, '\\$&');
    const pattern = new RegExp(operator === '*=' ? literal : `(?<!\\S)${literal}(?!\\S)`, 'i');
    return (actual) => pattern.test(actual);
  }
  const value = written.toLowerCase();
  const { length } = written;
  const startsWithValue: ValueTest = (actual) =>
    actual.length >= length && actual.slice(0, length).toLowerCase() === value;
  switch (operator) {
    case '=':
      return (actual) => actual.length === value.length && actual.toLowerCase() === value;
    case '^=':
      return startsWithValue;
    case '|=':
      return (actual) => (actual[length] ?? '-') === '-' && startsWithValue(actual);
    case '$=':
      return (actual) => actual.slice(-length).toLowerCase() === value;
  }
}

export const attributeName = ({ name }: AttributeToken, lowering: Lowering): string =>
  lowering.has(LOWER_CASE_ATTRIBUTES) ? name.toLowerCase() : name;

export function ignoresCase(token: AttributeToken, name: string, lowering: Lowering): boolean {
  if (token.ignoresCase === 'quirks') return lowering.has(QUIRKS);
  return token.ignoresCase ?? (!lowering.has(XML) && CASELESS_ATTRIBUTES.has(name));
}

export function lowerAttribute(token: AttributeToken, lowering: Lowering): Test {
  const { operator, value } = token;
  const name = attributeName(token, lowering);
  const compare = (comparison: Comparison): Test => ({
    kind: 'attribute',
    namespace: null,
    name,
    comparison,
    value,
    ignoresCase: false,
  });
  const valuePasses = (test: ValueTest): Test =>
    lowering.asTest((element, query) => {
      const actual = query.host.attribute(element, name);
      return actual !== null && test(actual);
    });

  if (operator === null) {
    if (!lowering.has(ADAPTER)) return compare('present');
    return lowering.asTest((element) => call.adapter.hasAttrib(element, name));
  }
  if (value === '' && operator === '!=') {
    return lowering.asTest((element) => call.adapter.getAttributeValue(element, name));
  }
  // The host gives `''` for a value that is no string, such as a number put in `attribs`.
  if (value === '' && operator === '=') {
    return lowering.asTest((element) => call.adapter.getAttributeValue(element, name) === '');
  }
  if (operator === '~=' ? WHITE_SPACE.test(value) : value === '' && /[$^*]/.test(operator)) {
    return NEVER;
  }

  const comparison = operator === '!=' ? '=' : operator;
  let test: Test;
  if (ignoresCase(token, name, lowering)) {
    test = and(compare('present'), valuePasses(caselessTest(comparison, value)));
  } else if (comparison === '~=') {
    const isWord = valuePasses((actual) => hasWord(actual, value));
    test = and(compare(value === '' ? 'present' : '*='), isWord);
  } else {
    test =
      name === 'id' && comparison === '=' && value
        ? { kind: 'id', name: value }
        : compare(comparison);
  }
  return operator === '!=' ? not(test) : test;
}
