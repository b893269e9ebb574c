/* global test, expect */
const { DOMParser } = require('@xmldom/xmldom');
const joyquery = require('joyquery');
const { globals } = require('joyquery/support');
const { EXPECTED, use } = require('./read-and-xpath.cjs');

test('queries', () => {
  const document = new DOMParser().parseFromString('<a><b><c/></b></a>', 'text/xml');
  expect(joyquery('c parent::*', document)().tagName).toBe('b');
  expect(globals.SETTINGS).toBe(joyquery.SETTINGS);
});

test('has the hosts that the browser build lacks', () => {
  const root = { type: 'root', nodeType: 9, parent: null, children: [] };
  const links = { parent: root, prev: null, next: null, children: [] };
  root.children.push({ type: 'tag', nodeType: 1, name: 'p', attribs: {}, ...links });
  expect(joyquery.selectAll('p', root)).toHaveLength(1);
});

test('reads markup and evaluates XPath', async () => {
  const results = await use(joyquery, require('joyquery/read'), require('joyquery/xpath'));
  expect(results).toEqual(EXPECTED);
});
