import { load } from 'cheerio';
import * as real from 'cheerio-select';
import * as standIn from '../src/cheerio-select.ts';
import { CHEERIO_SELECT } from './select-kit/differential.js';
import { expectAgreement } from './select-kit/expect-agreement.js';
import { chain, expectLinear } from './select-kit/growth.js';

const { filter, is, select, some } = standIn;

const idsOf = (elements) => elements.map(({ attribs }) => attribs.id).join(' ');
const page = () =>
  load(`<ul id=u><li id=a> </li><li id=b><ul id=v><li id=c></li></ul></li><li id=d></li></ul>
    <template id=t><p id=e></p></template>`).root()[0];

test('it agrees with cheerio-select on random trees, selectors and options', () => {
  expectAgreement([real, standIn], CHEERIO_SELECT, 180);
});

test('it has every export', () => {
  expect(Object.keys(standIn)).toEqual(expect.arrayContaining(Object.keys(real)));
});

test.each([
  ['p', 'e'],
  ['template p', ''],
  ['template:has(p)', 't'],
  ['li:empty', 'c d'],
  ['li:eq(-1), li:first', 'a d'],
  ['li:lt(-1)', 'a b c d'],
  ['li:not(:odd)', 'a c'],
  ['ul:lt(2) > li', 'a b d'],
  ['li:first ~ li:last', 'd'],
])('%s finds what cheerio-select finds', (selector, expected) => {
  expect(idsOf(real.select(selector, page()))).toBe(expected);
  expect(idsOf(select(selector, page()))).toBe(expected);
});

test('a filter keeps the order of its input, and counts positions in it', () => {
  const items = select('li', page()).reverse();
  expect(idsOf(filter('#a, #d', items))).toBe('d a');
  expect(idsOf(filter(':first, #b', items))).toBe('d b');
});

test('a predicate is a selector', () => {
  const isLeaf = ({ children }) => children.length === 0;
  const items = select('li', page());
  expect(idsOf(select(isLeaf, items))).toBe('c d');
  expect([is(items[0], isLeaf), some(items, isLeaf)]).toEqual([false, true]);
});

test.each(['b p', '~ p', 'p:gt(0) ~ p', 'p:odd, div:even', ':contains(b)', ':not(:first) > *'])(
  'the work is linear for %s, from many roots',
  (selector) => {
    expectLinear((root) => {
      const context = select('.x', root);
      select(selector, context.slice(), { context });
      if (!selector.startsWith('~')) filter(selector, context);
    });
  },
);

test('depth needs no stack', () => {
  expect(select('p:first, div:has(p):icontains(END)', chain(20_000))).toHaveLength(20_001);
});
