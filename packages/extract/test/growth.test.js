// All the records of a call take time that is linear in the tree and the output.

import { expect, test } from '@jest/globals';
import { selectAll } from '@joyquery/runtime';
import fc from 'fast-check';
import { parseDocument } from 'htmlparser2';
import { extendedSelector, markup, runs } from '../../test-kit/arbitraries.js';
import { extract } from '../src/index';
import { TableReader } from '../src/readers';

/** Counts each move to a parent or sibling, each look at a list of children, and each character of text that is fetched. */
function visits(text, read) {
  const document = parseDocument(text);
  let count = 0;
  const counting = { get: (children, key) => (count++, children[key]) };
  for (const pending = [document]; pending.length > 0;) {
    const node = pending.pop();
    const key = node.children ? 'children' : 'data';
    pending.push(...(node.children ?? []));
    const value = node.children ? new Proxy(node.children, counting) : node.data;
    const get = () => ((count += key === 'data' ? value.length + 1 : 1), value);
    Object.defineProperty(node, key, { get });
    for (const link of ['parent', 'prev', 'next']) {
      const neighbour = node[link];
      Object.defineProperty(node, link, { get: () => (count++, neighbour) });
    }
  }
  read(document);
  return count;
}

const everyDiv = (document) => extract({ texts: ['div'] }, document);

const eachWith = (selector, field) => (document) =>
  extract({ all: [{ selector, value: { field } }] }, document);

const everyTable = (options) => (document) => {
  const reader = new TableReader(options);
  return selectAll('table', document).map((table) => [...reader.read(table).rows]);
};

const nested = (size) => `${'<div>'.repeat(size)}x`;
const pairs = (size) => `<h2>a</h2><dl>${'<dt>b</dt>c<dd>d</dd>'.repeat(size)}<dd class="note">e`;

test.each([
  ['nested', nested, everyDiv],
  ['indented', (size) => `${'<div>\n  <i> </i>'.repeat(size)}x`, everyDiv],
  [
    'around long white space',
    (size) => `${'<div>'.repeat(size)}x${' '.repeat(size * 9)}y`,
    everyDiv,
  ],
  [
    'in records, from the inside out',
    (size) => `${'<div></div><div>'.repeat(size)}${'</div><p></p>'.repeat(size)}`,
    (document) => extract({ all: [{ selector: 'p', value: { text: 'parent::*' } }] }, document),
  ],
  ['untidied', nested, (document) => extract({ texts: ['div@textContent'] }, document)],
  ['with ignore', nested, (document) => extract({ all: ['div'] }, document, { ignore: 'nav div' })],
  ['the text of each nested record', nested, eachWith('div', ':scope')],
  ['a field below each nested record', nested, eachWith('div', 'b')],
  [
    'the language of each nested record',
    (size) => '<div title=1,000>'.repeat(size),
    eachWith('div', '@title | number'),
  ],
  ['a later sibling', pairs, eachWith('dt', '~ dd.note')],
  ['the heading before', pairs, eachWith('dt', 'preceding::h2:limit(1)')],
  ['a list of later siblings, as a fallback', pairs, eachWith('dt', ['b || ~ dd.note'])],
  ['the heading before, in XPath', pairs, eachWith('dt', './preceding::h2[1]/text()')],
  [
    'XPath in nested records',
    (size) => '<div>1,000'.repeat(size),
    eachWith('div', './text() | number'),
  ],
  ['the next text', pairs, eachWith('dt', '::next-text')],
  ['nested tables', (size) => '<table><tr><td>'.repeat(size), everyTable({})],
  [
    'the fields of rows',
    (size) => `<table>${'<tr><td>1</td></tr>'.repeat(size)}`,
    everyTable({ fields: { total: '~ tr.total' }, ignore: '.total ~ tr' }),
  ],
])('%s', (_name, markupOf, read) => {
  expect(visits(markupOf(800), read)).toBeLessThan(5.5 * visits(markupOf(200), read));
});

test('each text is what it is when read alone', () => {
  const piece = fc.constantFrom(
    ...['<div>', '<b>', '<b>', '<template>', '</div>', '</b>', '</template>', '<br>'],
    ...['a', ' b ', ' ', '\n&nbsp;', '<i></i>'.repeat(70)],
  );
  const texts = fc.array(piece, { minLength: 20, maxLength: 50 });
  const property = fc.property(texts, (pieces) => {
    const document = parseDocument(pieces.join(''));
    const elements = selectAll(':not(i)', document);
    const alone = elements.map((element) => extract({ text: ':scope' }, element).text);
    // Inner elements come first, and then all of them again.
    const { last, all } = extract({ last: ['b:gt(-4)'], all: [':not(i)'] }, document);
    expect(all).toEqual(alone);
    expect(last).toEqual(alone.filter((_, place) => elements[place].name === 'b').slice(-3));
  });
  fc.assert(property, runs(50));
});

test('a change by a field’s function shows in the later texts', () => {
  const document = parseDocument(`${'<div>'.repeat(200)}<b>old</b>`);
  const change = { selector: 'b', value: (element) => (element.firstChild.data = 'new') };
  const { before, after } = extract({ before: ['div'], change, after: ['div'] }, document);
  expect(before).toEqual(Array(200).fill('old'));
  expect(after).toEqual(Array(200).fill('new'));
});

test('each record has the fields that it has when read alone', () => {
  const property = fc.property(markup, extendedSelector, extendedSelector, (text, first, every) => {
    const document = parseDocument(text);
    const value = { first: `${first} @outerHTML`, every: [`${every} ::next-text`] };
    const options = { dialect: 'joyquery', ignore: '.a > .b' };
    const alone = selectAll('*', document).map((element) => extract(value, element, options));
    expect(extract({ all: [{ selector: '*', value }] }, document, options).all).toEqual(alone);
  });
  fc.assert(property, runs(20));
});
