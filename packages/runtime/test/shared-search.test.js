// A selector that is searched from many elements shares its memos among them.

import { expect, test } from '@jest/globals';
import { queryUnder } from '@joyquery/core';
import { hostOf } from '@joyquery/hosts';
import { selectAll } from '@joyquery/runtime';
import { liveProgram, searchSharing } from '@joyquery/runtime/engine';
import fc from 'fast-check';
import { parseDocument } from 'htmlparser2';
import { extendedSelector, markup, positionalSelector, runs } from '../../test-kit/arbitraries.js';
import { countingHost } from '../../test-kit/counting-host.js';
import { elementsOf } from '../../test-kit/documents.js';
import { inTier, TIERS } from '../../test-kit/tiers.js';

const JQUERY = { dialect: 'jquery', defaultDialect: 'jquery' };

const AXES = [
  '~ ',
  '+ ',
  '> ',
  ' ',
  ...'following preceding preceding-sibling ancestor ancestor-or-self parent'
    .split(' ')
    .map((axis) => ` ${axis}::`),
];
const POSITIONS = ['', ':first', ':last', ':eq(-2)', ':lt(3)', ':gt(-3).a', ':eq(1) > *'];

/** Gives how many searches shared their memos and found something. */
function expectSameAsAlone(document, selector) {
  const elements = elementsOf(document);
  const numbers = (found) => found.map((one) => elements.indexOf(one)).join();
  const program = liveProgram(selector, JQUERY);
  const alone = elements.map((start) => selectAll(selector, start, JQUERY));
  let shared = 0;
  for (const end of [1, Infinity]) {
    const query = queryUnder(hostOf(document), document, null);
    const together = elements.map((start, place) => {
      const found = searchSharing(program, query, start, end === 1);
      shared += found?.length > 0;
      return numbers((found ?? alone[place]).slice(0, end));
    });
    expect([selector, together]).toEqual([
      selector,
      alone.map((found) => numbers(found.slice(0, end))),
    ]);
  }
  const isMember = (_, place) => place % 3 === 0;
  const union = new Set(alone.filter(isMember).flat());
  const fromList = selectAll(selector, elements.filter(isMember), JQUERY);
  expect([selector, numbers(fromList)]).toEqual([
    selector,
    numbers(elements.filter((one) => union.has(one))),
  ]);
  return shared;
}

test('each start gets the results that it gets alone, for any two axes and a position', () => {
  const row = '<p class="a"><i></i><i class="a"><b></b></i></p><p></p>';
  const document = parseDocument(`<div class="a">${row}<div class="a">${row}</div>${row}</div>`);
  const paths = AXES.flatMap((axis) => [`${axis}.a`, ...AXES.map((next) => `${axis}* ${next}*`)]);
  let shared = 0;
  inTier('closures', () => {
    for (const path of paths)
      for (const position of POSITIONS) shared += expectSameAsAlone(document, path + position);
  });
  expect(shared).toBeGreaterThan(5000);
});

test.each(Object.keys(TIERS))('and for random selectors, in %s', (tier) => {
  let shared = 0;
  const selectors = fc.array(fc.oneof(extendedSelector, positionalSelector), {
    minLength: 6,
    maxLength: 6,
  });
  const property = fc.property(markup, selectors, (text, texts) => {
    const document = parseDocument(text);
    for (const selector of texts) shared += expectSameAsAlone(document, selector);
  });
  const { numRuns, seed } = runs(8);
  const ownSeed = 3 * seed + Object.keys(TIERS).indexOf(tier);
  inTier(tier, () => fc.assert(property, { numRuns, seed: ownSeed, endOnFailure: true }));
  expect(shared).toBeGreaterThan(numRuns);
});

const TREES = {
  wide: (size) => `<h2></h2><dl>${'<dt></dt><dd><a></a></dd>'.repeat(size)}<p><a></a></p></dl>`,
  deep: (size) => `<h2></h2>${'<dt><dd></dd><div>'.repeat(size)}<p></p>`,
};

/** How many times the visits grow when the tree grows fourfold. */
function growthOf(shape, search) {
  const [small, large] = [600, 2400].map((size) => {
    const document = parseDocument(TREES[shape](size), { xmlMode: true });
    const counter = { visits: 0 };
    const query = queryUnder(countingHost(hostOf(document), counter), document, null);
    search(query, selectAll('dt', document));
    return counter.visits;
  });
  return large / small;
}

const SPARSE = [
  '~ dd.note',
  '~ p',
  '~ * > .no',
  'preceding::h2:limit(1)',
  'preceding::h2',
  'following::p',
  'parent::* > p',
  'ancestor::dl p',
  ':scope:nth-child(odd)',
  'preceding-sibling::*:limit(2)',
  '~ dd:last',
];
const DENSE = [
  '~ dd',
  '~ dd > a',
  '~ dd ~ dt',
  'preceding-sibling::dd',
  'preceding::dd',
  'following::dd',
];

test.each([
  ...SPARSE.map((selector) => [selector, 'all', 'wide']),
  ...[...SPARSE, ...DENSE].map((selector) => [selector, 'first', 'wide']),
  ...['.no', 'p', 'div > p', 'ancestor::.no', 'preceding::h2'].map((selector) => [
    selector,
    'first',
    'deep',
  ]),
])('%s from each record is linear for the %s results on a %s tree', (selector, extent, shape) => {
  const program = liveProgram(selector, JQUERY, 'generated');
  const growth = growthOf(shape, (query, starts) => {
    for (const start of starts) {
      if (searchSharing(program, query, start, extent === 'first')) continue;
      program.link(query.host).first(queryUnder(query.host, start, null));
    }
  });
  expect(growth).toBeLessThan(5.5);
});

test.each([
  '~ dd:last',
  '~ dd:eq(-2)',
  '~ dd a:last',
  '~ dd a:eq(1)',
  'preceding-sibling::dd:first',
  'following::dd:last',
])('%s from a list is linear', (selector) => {
  const program = liveProgram(selector, JQUERY, 'generated');
  const search = (query, starts) => expect(program.searchAtOnce(query, starts)).not.toHaveLength(0);
  expect(growthOf('wide', search)).toBeLessThan(5.5);
});
