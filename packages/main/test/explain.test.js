import { expect, test } from '@jest/globals';
import { SelectorError } from '@joyquery/core';
import { explain } from '../src/debug';

const XPATH = { dialect: 'xpath' };

test('explain shows the plans and the code of an XPath expression', () => {
  const options = { ...XPATH, variables: { label: 'Price' } };
  const { ast, plan, code, warnings } = explain(
    '//dt[. = $label]/following::dd[1]/text()',
    options,
  );
  expect([ast.kind, warnings]).toEqual(['path', []]);
  expect(plan).toContain('elements: //dt[. = $label]/following::dd[1]');
  expect(plan).toContain('following 1 to 1');
  expect(plan).toContain('from each node: text()');
  expect(code).toContain('hasName(element, "dt")');
});

test('the kind of document decides how names match', () => {
  expect(explain('//Item', XPATH).plan).toContain('name "item"');
  expect(explain('//Item', { ...XPATH, xml: true }).plan).toContain('name "Item"');
});

test('an expression with no path has no code', () => {
  expect(explain('1 + 1', XPATH)).toMatchObject({ plan: 'value: number', code: '' });
});

test('it throws what a query would, and still explains selectors', () => {
  expect(() => explain('//a[', XPATH)).toThrow(SelectorError);
  expect(() => explain('//a[nope()]', XPATH)).toThrow(SelectorError);
  expect(explain('a.b').plan).toContain('class "b"');
});
