// Attribute selectors. css-select goes by Unicode for letter case and white space, where CSS goes by
// ASCII, so the plan's own comparisons serve only where neither matters.

import {
  CASELESS_ATTRIBUTES,
  NEVER,
  not,
  type Comparison,
  type OutsideFunction,
  type Test,
} from '@joyquery/codegen';
import type { AttributeToken, Operator } from '../read/tokens';
import { current } from '../tree/invocation';
import { outside, type Translation } from './translation';
import { ADAPTER, LOWER_CASE_ATTRIBUTES, QUIRKS, XML } from './settings';

type ValueTest = (actual: string) => boolean;

const WHITE_SPACE = /\s/;

const endsWord = (text: string, at: number): boolean =>
  at < 0 || at >= text.length || text[at] === ' ' || WHITE_SPACE.test(text[at]);

function hasWord(text: string | null, word: string): boolean {
  if (text === null || text.length <= word.length) return text === word;
  for (let at = text.indexOf(word); at >= 0; at = text.indexOf(word, at + 1)) {
    if (endsWord(text, at - 1) && endsWord(text, at + word.length)) return true;
    if (at === text.length) break;
  }
  return false;
}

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

function ignoresCase(token: AttributeToken, name: string, translation: Translation): boolean {
  if (token.ignoresCase === 'quirks') return translation.has(QUIRKS);
  return token.ignoresCase ?? (!translation.has(XML) && CASELESS_ATTRIBUTES.has(name));
}

export function lowerAttribute(token: AttributeToken, translation: Translation): Test {
  const { operator, value } = token;
  const name = translation.has(LOWER_CASE_ATTRIBUTES) ? token.name.toLowerCase() : token.name;
  const compare = (comparison: Comparison): Test => ({
    kind: 'attribute',
    namespace: null,
    name,
    comparison,
    value,
    ignoresCase: false,
  });
  const asKey = (test: OutsideFunction): Test => ({
    kind: 'outside',
    label: 'css-select',
    test,
    name,
  });

  if (operator === null) {
    if (!translation.has(ADAPTER)) return compare('present');
    return outside((element) => current.adapter.hasAttrib(element, name));
  }
  if (value === '' && operator === '!=') {
    return outside((element) => current.adapter.getAttributeValue(element, name));
  }
  // The host gives `''` for a value that is no string, such as a number put in `attribs`.
  if (value === '' && operator === '=') {
    return outside((element) => current.adapter.getAttributeValue(element, name) === '');
  }
  if (operator === '~=' ? WHITE_SPACE.test(value) : value === '' && /[$^*]/.test(operator)) {
    return NEVER;
  }

  const comparison = operator === '!=' ? '=' : operator;
  let test: Test;
  if (ignoresCase(token, name, translation)) {
    const passes = caselessTest(comparison, value);
    test = asKey((element, { host }) => {
      const actual = host.attribute(element, name);
      return actual !== null && passes(actual);
    });
  } else if (comparison === '~=') {
    test = asKey((element, { host }) => hasWord(host.attribute(element, name), value));
  } else {
    test =
      name === 'id' && comparison === '=' && value
        ? { kind: 'id', name: value }
        : compare(comparison);
  }
  return operator === '!=' ? not(test) : test;
}
