import fc from 'fast-check';
import { compile, matches } from '@joyquery/runtime';
import { markup, runs, standardSelector } from '../../test-kit/arbitraries.js';
import { elementsOf, page, parsersFor } from '../../test-kit/documents.js';
import { styleRules } from '../src/engine';
import { subjectKeysOf } from '../src/subject-keys';

const { linkedom: parse } = await parsersFor('linkedom');

function isValid(selector) {
  try {
    return Boolean(compile(selector, { dialect: 'css' }));
  } catch {
    return false;
  }
}

test.each([
  ['P', ['P']],
  ['div > p.A:hover , ul #b ', ['.A', '#b']],
  ['.a p:not(.b, :is(#c))[title=", .d"]', ['p']],
  ['.md\\:w-1\\/2/* q */:focus', ['.md:w-1/2']],
  ['p:has(q', ['p']],
  ['.a:is(], b) p', ['p']],
  ['a::before, [type]::-moz-focus-inner, b', ['b']],
  ['::selection', []],
  ['p, .a > *', null],
  ['.a [title]', null],
  ['.a :hover', null],
  ['.a, :is(.b)', null],
  ['svg|*', null],
])('the subject keys of %s', (selector, keys) => {
  expect(subjectKeysOf(selector)).toEqual(keys);
});

test('a rule applies to just the elements that match its selector', () => {
  const rules = styleRules();
  const property = fc.property(markup, standardSelector, (text, selector) => {
    fc.pre(isValid(selector));
    const elements = elementsOf(parse(text));
    expect(elements.map((element) => rules.matcherFor(element).matches(selector))).toEqual(
      elements.map((element) => matches(selector, element)),
    );
  });
  fc.assert(property, runs(60));
});

test.each([
  ['<!DOCTYPE html>', [true, true, false, false]],
  ['', [true, true, true, true]],
])('letter case counts as it should after "%s"', (doctype, verdicts) => {
  const element = parse(`${doctype}<p class="aB" id="cD"></p>`).documentElement;
  const matcher = styleRules().matcherFor(element);
  expect(['P', '.aB', '.ab', '#CD'].map((selector) => matcher.matches(selector))).toEqual(verdicts);
});

test('invalid and skipped selectors are not judged', () => {
  const rules = styleRules(/:host/);
  const element = parse(page('<p></p>')).body.firstChild;
  for (const selector of ['p:contains(a)', 'p:-moz-focusring', ':host', undefined]) {
    expect(rules.matcherFor(element).matches(selector)).toBeUndefined();
  }
});
