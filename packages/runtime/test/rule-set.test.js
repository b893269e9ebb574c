import fc from 'fast-check';
import { compile, matches } from '@joyquery/runtime';
import { ProgramCache, RuleSet } from '@joyquery/runtime/engine';
import { markup, runs, standardSelector } from '../../test-kit/arbitraries.js';
import { elementsOf, page, parsersFor } from '../../test-kit/documents.js';

const { linkedom: parse } = await parsersFor('linkedom');

const styleRules = (skipped) => new RuleSet(new ProgramCache('css', true), skipped);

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
  ['a:-moz-focusring', ['a']],
  ['a,', null],
  ['svg|*', null],
])('the subject keys of %s', (selector, keys) => {
  expect(styleRules().get(selector).keys).toEqual(keys);
});

test('a rule applies to just the elements that match its selector', () => {
  const rules = styleRules();
  const property = fc.property(markup, standardSelector, (text, selector) => {
    fc.pre(isValid(selector) && !selector.includes(':scope'));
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

test.each([
  [':scope', 'html'],
  ['&', 'html'],
  [':scope p, & > head', 'head p'],
  ['body :not(:scope)', 'p'],
  ['body > :scope', ''],
])('in a sheet, %s starts from the root element', (selector, names) => {
  const rules = styleRules();
  const applies = (element) => rules.matcherFor(element).matches(selector);
  const document = parse(page('<p></p>'));
  const found = elementsOf(document).filter(applies);
  expect(found.map(({ localName }) => localName).join(' ')).toBe(names);
  expect(applies(document.createElement('p'))).toBe(false);
});

test('invalid and skipped selectors are not judged', () => {
  const rules = styleRules(/:host/);
  const element = parse(page('<p></p>')).body.firstChild;
  for (const selector of ['p:contains(a)', 'p:-moz-focusring', ':host', undefined]) {
    expect(rules.matcherFor(element).matches(selector)).toBeUndefined();
  }
});
