// What users stored with format 2 must work in every release. Never regenerate these fixtures.
// Between them and format 1's, they use every name in `joyquery/support` that emitted code can.

import { openFixtures } from './kit/stored-format.js';

const EXPECTED = {
  classes: 'cake',
  ids: 'box',
  names: 'new link',
  texts: 'tea cake',
  tidy: 'tea cake',
  positions: 'milk pie',
  except: 'milk cake',
  sampled: 'body list',
  searched: 'tea',
  values: 'tea milk cake',
  qualified: 'new',
  relative: 'head',
  union: 'list tea',
  childWindow: 'cake pie',
  up: 'tea',
  overridable: 'milk',
  custom: 'tea',
};

const { compile, resultsOf } = openFixtures('format-2');

const ON_EVERY_ROUTE = {
  all: EXPECTED,
  stream: EXPECTED,
  first: EXPECTED,
  // There, a path starts at the element that is tested.
  matches: { ...EXPECTED, relative: 'list' },
  fromList: expect.objectContaining({ names: EXPECTED.names, relative: 'cake note' }),
  indexed: EXPECTED,
};

test.each(['linkedom', 'jsdom', 'happy-dom', 'domhandler'])('a module runs on %s', (host) => {
  expect(resultsOf('./selectors.mjs', host)).toEqual(ON_EVERY_ROUTE);
});

test('a selectors.json compiles, and means the same', () => {
  expect(compile(['--dialect', 'jquery', '-i', 'selectors.json', '-o', 'now.mjs']).status).toBe(0);
  expect(resultsOf('./now.mjs', 'linkedom')).toEqual(ON_EVERY_ROUTE);
});
