import { describe, expect, test } from '@jest/globals';
import { SelectorError } from '@joyquery/core';
import { parseDocument } from 'htmlparser2';
import { inTier } from '../../test-kit/tiers.js';
import { compileXPath } from '../src/index';
import { select } from '../src/public';

const document = parseDocument('<a n="1"><a n="2">x</a></a>');

function errorOf(expression, options, context = document) {
  try {
    select(expression, context, options);
  } catch (error) {
    return error;
  }
  return null;
}

// The caret's place is marked with ▶.
test.each([
  ['▶', 'Expected a path or a value'],
  ['//▶', 'Expected a name, "*" or a test such as text()'],
  ['//a[@n▶', 'Expected an operator or "]"'],
  ['a ▶b', 'Expected an operator or the end'],
  ['1▶e3', 'Expected an operator or the end'],
  ['//a[. = ▶"open]', 'This string has no closing quote'],
  ['▶folowing::a', 'Unknown axis "folowing": did you mean "following"?'],
  ['▶decendant::text()', 'Unknown axis "decendant": did you mean "descendant"?'],
  ['//▶a::text', 'For a::text, write a/text()'],
  ['▶a::attr(href)', 'For a::attr(name), write a/@name'],
  ['a[@n ▶== 1]', 'For equality, write "="'],
  ['a[@n ▶=== 1]', 'For equality, write "="'],
  ['a[@n▶<>1]', 'For inequality, write "!="'],
  ['a[@n ▶!== 1]', 'For inequality, write "!="'],
  ['a[@n ▶&& b]', 'Write "and", in lower case'],
  ['a[@n ▶AND b]', 'Write "and", in lower case'],
  ['a[@n ▶|| b]', 'Write "or", in lower case'],
  ['a[@n = 1 ▶|| b]', 'Write "or", in lower case'],
  ['a[@n ▶OR b]', 'Write "or", in lower case'],
  ['a ▶ORDER', 'Expected an operator or the end'],
  ['a[▶!@n]', 'For negation, write not(…)'],
  ['a[@n = ▶“1”]', 'A string takes straight quotes'],
  ['a▶/(b | c)', 'A step takes no parentheses in XPath 1.0: for a/(b | c), write a/b | a/c'],
  ['..▶[1]', 'An abbreviated step takes no predicate: write parent::node()'],
  ['//a/▶string()', 'A function is no step in XPath 1.0: write string(path)'],
  ['text(▶"a")', 'Expected ")"'],
  ['1 + ▶contains(.)', 'contains() takes 2 arguments'],
  ['▶concat("a")', 'concat() takes 2 or more arguments'],
  ['count(▶1)', 'Expected nodes, not a number'],
  ['a | ▶"b"', 'Expected nodes, not a string'],
  ['▶$text/a', 'Expected nodes, not a string'],
  ['//none/▶x:a', 'Unknown namespace prefix "x": declare it in "namespaces"'],
  [
    '//none[▶normalise-space()]',
    'XPath 1.0 has no function normalise-space(): did you mean "normalize-space"?',
  ],
  ['//none[▶valueOf()]', 'XPath 1.0 has no function valueOf(): give it in "functions"'],
  ['//none[▶$test]', 'The variable $test has no value: did you mean "text"?'],
  ['▶$constructor', 'The variable $constructor has no value: give it in "variables"'],
])('%s', (marked, reason) => {
  const expression = marked.replace('▶', '');
  const offset = marked.indexOf('▶');
  const error = errorOf(expression, { variables: { text: 'a' }, functions: {}, namespaces: {} });
  expect(error).toBeInstanceOf(SelectorError);
  expect([error.selector, error.offset]).toEqual([expression, offset]);
  expect(error.message).toBe(`${reason}\n  ${expression}\n  ${' '.repeat(offset)}^`);
});

test('an option is named only to a user who can give it', () => {
  expect(errorOf('$v').message).toMatch(/^The variable \$v has no value: give it in "variables"/);
  expect(() => compileXPath('$v').check()).toThrow(/^The variable \$v has no value\n/);
  expect(() => compileXPath('f()').check()).toThrow(/^XPath 1.0 has no function f\(\)\n/);
});

test('what is no expression, no node or no value is a TypeError', () => {
  expect(errorOf(document, null, '//a').message).toMatch(/must be a string/);
  expect(errorOf('//a', null, '<a>').message).toMatch(/not markup/);
  expect(errorOf('//a', null, null).message).toMatch(/pass a context/);
  expect(errorOf('$v', { variables: { v: ['a'] } }).message).toMatch(/^The variable \$v must be/);
  expect(errorOf('f()', { functions: { f: () => ({}) } }).message).toMatch(/^The result of f\(\)/);
});

const nested = (depth, wrap, core) => Array.from({ length: depth }).reduce(wrap, core);
const repeated = (count, part, glue) => Array.from({ length: count }, (_, n) => part(n)).join(glue);

test.each([
  ['1,000,000 characters', `"${'a'.repeat(999_999)}"`],
  ['32 levels of nesting', nested(33, (inner) => `(${inner})`, '1')],
  ['32 levels of nesting', 'a['.repeat(100_000)],
  ['32 levels of nesting', repeated(100, () => '1', ' = ')],
  ['256 steps', nested(3, (inner) => `${'a/'.repeat(99)}a[${inner}]`, 'a')],
  ['128 steps', repeated(129, () => 'a', '/')],
])('the limit of %s is named', (limit, expression) => {
  expect(errorOf(expression).message).toContain(`past the limit of ${limit}`);
});

describe.each(['closures', 'generated'])('in %s', (tier) => {
  test('text never becomes code', () => {
    const texts = ["'); throw 1; ('", '`${boom}`', '*/ boom /*', '\\', '\u2028', '</script>', '\0'];
    inTier(tier, () => {
      for (const text of texts) {
        const tree = parseDocument('<p n="">x</p>');
        tree.firstChild.attribs.n = tree.firstChild.firstChild.data = text;
        const tests = `@n = "${text}" and contains(., "${text}") and text() = "${text}"`;
        expect(select(`count(//p[${tests}][not(local-name() = "${text}")])`, tree)).toBe(1);
      }
    });
  });
});
