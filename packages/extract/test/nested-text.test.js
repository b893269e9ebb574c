// The texts of matches inside each other take time that is linear in the tree and the output.

import { expect, test } from '@jest/globals';
import { selectAll } from '@joyquery/runtime';
import fc from 'fast-check';
import { parseDocument } from 'htmlparser2';
import { runs } from '../../test-kit/arbitraries.js';
import { extract } from '../src/index';

/** Counts each look at a list of children, and each character of text that is fetched. */
function visits(markup, read) {
  const document = parseDocument(markup);
  let count = 0;
  for (const pending = [document]; pending.length > 0;) {
    const node = pending.pop();
    const key = node.children ? 'children' : 'data';
    const value = node[key];
    pending.push(...(node.children ?? []));
    const get = () => ((count += value.length + 1), value);
    Object.defineProperty(node, key, { get });
  }
  read(document);
  return count;
}

const everyDiv = (document) => extract({ texts: ['div'] }, document);

test.each([
  ['nested', (size) => `${'<div>'.repeat(size)}x`, everyDiv],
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
])('%s', (_name, markupOf, read) => {
  expect(visits(markupOf(2000), read)).toBeLessThan(5 * visits(markupOf(500), read));
});

test('each text is what it is when read alone', () => {
  const piece = fc.constantFrom(
    ...['<div>', '<b>', '<b>', '<template>', '</div>', '</b>', '</template>', '<br>'],
    ...['a', ' b ', ' ', '\n&nbsp;', '<i></i>'.repeat(70)],
  );
  const markup = fc.array(piece, { minLength: 20, maxLength: 50 });
  const property = fc.property(markup, (pieces) => {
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
