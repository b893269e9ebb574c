// What users stored with format 1 must work in every release. Never regenerate these fixtures.

import { openFixtures } from './kit/stored-format.js';

const EXPECTED = {
  simple: 'tea cake',
  values: 'milk box link',
  positions: 'body tea milk pie',
  holds: 'tea milk',
  text: 'cake link',
  state: 'root milk cake box link',
  shadow: 'new',
  up: 'list tea',
  down: 'tea new',
  after: 'milk cake pie',
  before: 'milk cake',
  firstFew: 'milk cake',
  childWindow: 'cake pie',
  siblingWindow: 'milk pie',
  descendantWindow: 'tea new box link',
  followingWindow: 'cake',
  innerWindow: 'milk',
  reached: 'tea',
  custom: 'tea',
};

const { compile, resultsOf } = openFixtures('format-1');

const ON_EVERY_ROUTE = {
  all: EXPECTED,
  stream: EXPECTED,
  first: EXPECTED,
  // There, `:scope` is the element that is tested.
  matches: { ...EXPECTED, state: expect.stringContaining('root head body list tea') },
  fromList: expect.objectContaining({ simple: EXPECTED.simple, up: EXPECTED.up }),
  indexed: EXPECTED,
};

test.each(['linkedom', 'jsdom', 'happy-dom', 'domhandler'])('a module runs on %s', (host) => {
  expect(resultsOf('./selectors.mjs', host)).toEqual(ON_EVERY_ROUTE);
});

test('inlined calls run', () => {
  const answers = ['new', 2, true, 'list', 'tea', 'pie', false, 'SelectorError'];
  expect(resultsOf('./inlined.mjs', 'linkedom')).toEqual(answers);
});

test('a selectors.json compiles, and means the same', () => {
  expect(compile(['-i', 'selectors.json', '-o', 'today.mjs']).status).toBe(0);
  expect(resultsOf('./today.mjs', 'linkedom')).toEqual(ON_EVERY_ROUTE);
});
