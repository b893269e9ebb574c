import { expect, test } from '@jest/globals';
import { explain } from '@joyquery/runtime/debug';

function reasonFor(selector, dialect) {
  try {
    explain(selector, { dialect });
  } catch (error) {
    return error.message.split('\n')[0];
  }
  throw new Error(`${selector} was accepted`);
}

test.each([
  ...[
    '//ul/li',
    './/li',
    '../li',
    '(//li)[1]',
    'ul/li',
    'a[@href]',
    '//*[@id="a"]',
    '/*/li',
    'xpath=li',
  ].map((xpath) => [xpath, /joyquery\/xpath/]),
  ...['a:regex(x)', 'a:regex(^x.*)', 'a:matches(/x/)'].map((one) => [one, /write :text-matches/]),
  ['a:text-matches("(")', /Invalid regular expression/],
  ['a:text-matches("a", "z")', /Invalid flags/],
  ['a:text-matches(/x/)', /in quotes/],
  ['a:text-matches(a)', /a quoted pattern/],
  ['item > dc:creator', /":creator"\. For <dc:creator>, write dc\\:creator.* dc\|creator/],
  ['content:encoded', /^[^?]*content\\:encoded/],
  ['geo:long', /did you mean ":lang"\? For <geo:long>/],
  ['li:frist-child', /"\?$/],
  ['.a:frist', /did you mean ":first"\?$/],
  ['[media:kind]', /escape the colon, as media\\:/],
  ['a::attr(href)', /extract\(\) with "a@href"/],
  ['a@href', /at the end of a field/],
  ['@href', /at the end of a field/],
  ['h1::text', /finds only elements/],
  ['li:eq(a)', /Wrong arguments for ":eq"/],
  ['li:first(1)', /Wrong arguments for ":first"/],
])('the error for %s has its cure', (selector, reason) => {
  for (const dialect of ['joyquery', 'css', 'jquery']) {
    expect(reasonFor(selector, dialect)).toMatch(reason);
  }
});

test.each([
  ['[n=1]', 'quote it, as in "1"'],
  ['[href=/a#top]', 'quote it, as in "/a#top"'],
  ['[property=og:title]', 'quote it, as in "og:title"'],
  ['#1a', 'escape a leading digit, as in #\\31 a'],
])('the css dialect says how to write %s', (selector, cure) => {
  expect(reasonFor(selector, 'css')).toContain(cure);
});

test.each([
  ['div:has(p)', 'div:has(* p)', 'div:has(self::p)'],
  ['div:has(> a, ul li)', 'div:has(> a, * ul li)', 'div:has(> a, self::ul li)'],
  ['a:not(nav a)', 'a:not(:is(nav a))', 'a:not(self::nav a)'],
  ['a:not(.b, p :has(i)) u', 'a:not(.b, :is(p :has(* i))) u', 'a:not(.b, self::p :has(self::i)) u'],
])('the warning for %s writes out both cures', (selector, asCss, asPath) => {
  const { warnings } = explain(selector);
  expect(warnings).toEqual([expect.stringContaining(`write "${asCss}" or pass`)]);
  expect(warnings[0]).toContain(`"${asPath}" says`);
  expect([...explain(asCss).warnings, ...explain(asPath).warnings]).toEqual([]);
  expect(explain(selector, { dialect: 'joyquery' }).warnings).toEqual([]);
});

test.each([
  ':has(* p)',
  ':has(+ p)',
  ':not(.a, b)',
  ':not(a parent::b)',
  ':not(:first)',
  ':any(a b)',
])('%s gets no warning', (selector) => expect(explain(selector).warnings).toEqual([]));
