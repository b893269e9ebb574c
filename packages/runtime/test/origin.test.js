// What the documentation of joyquery 1.0 and joyquery-php shows, on pages made for the purpose.

import { afterEach, expect, test } from '@jest/globals';
import joyquery from '@joyquery/runtime';
import { idOf, ids, page, parsersFor } from '../../test-kit/documents.js';

const { linkedom } = await parsersFor('linkedom');
const links = Array.from({ length: 14 }, (_, number) => `<a class="cls" id="a${number}"></a>`).join(
  '',
);
const document = linkedom(
  page(
    `<div id="links"><span id="s">${links}</span></div>` +
      '<div id="text"><p id="hello" lang="br">Hello</p><p id="three">Three</p></div>' +
      '<table id="outer"><tr id="row"><th id="head" class="clue"><table id="inner"><tr id="deep">' +
      '<td id="cell" class="clue"><input id="field"></td></tr></table></th></tr></table>',
  ),
);
globalThis.document = document;

afterEach(() => {
  joyquery.FUNCTIONS = {};
  Object.assign(joyquery.SETTINGS, { compiler_cache_max: 4, emulate: false });
});

test('the iterator and get, on the global document', () => {
  const found = [];
  for (let element, it = joyquery('a.cls'); (element = it());) found.push(element);
  expect(found).toHaveLength(14);
  expect(ids(joyquery('a.cls').get())).toBe(ids(found));
  expect(idOf(joyquery('a.cls').get(0))).toBe('a0');
  expect(ids(joyquery('a.cls').get(0, 1))).toBe('a0');
  expect(ids(joyquery('a.cls').get(10, 3))).toBe('a10 a11 a12');
});

test('alternatives give each element once', () => {
  expect([...joyquery('div a, div > span > a')]).toHaveLength(14);
  expect(joyquery('div a, div > span > a').get()).toHaveLength(14);
});

test.each([
  [
    'div > p:contains-word-Hello',
    {
      contains_word_Hello() {
        return this.node.textContent.includes('Hello');
      },
    },
    'hello',
  ],
  [
    "div > p:contains-word('Hello')",
    {
      contains_word(word) {
        return this.node.textContent.includes(word);
      },
    },
    'hello',
  ],
  [
    'div:my-custom-has(* p)',
    {
      my_custom_has(path) {
        return path.evaluate(this.node).get(0);
      },
    },
    'text',
  ],
  [
    'div:my-custom-has(* p)',
    {
      my_custom_has(path) {
        return path.evaluate_one(this.node);
      },
    },
    'text',
  ],
  [
    'a:my-custom-nth-child(3n+1)',
    {
      my_custom_nth_child({ imag, real }) {
        return (this.position() + 1) % imag === real;
      },
    },
    'a0 a3 a6 a9 a12',
  ],
])('the extension in %s', (selector, functions, expected) => {
  expect(ids(joyquery(selector, null, functions).get())).toBe(expected);
});

test('global extensions', () => {
  joyquery.FUNCTIONS['lang.raw_argument'] = true;
  joyquery.FUNCTIONS.lang = function (name) {
    return name === 'br' && idOf(this.node) === 'three';
  };
  joyquery.FUNCTIONS.has_text = function (text) {
    return this.node.textContent.includes(text);
  };
  expect(ids(joyquery(':lang(br)'))).toBe('three');
  expect(ids(joyquery('p:has-text("ee")'))).toBe('three');
});

test.each([{ compiler_cache_max: 1 }, { emulate: true }])('the setting %j', (settings) => {
  const element = document.getElementById('text');
  expect(ids(joyquery('child::*', element, null, settings))).toBe('hello three');
  Object.assign(joyquery.SETTINGS, settings);
  expect(ids(joyquery('child::*', element))).toBe('hello three');
});

test.each([
  ['#links span:last-child', 's'],
  ['p[lang!="br"]', 'three'],
  ['div:not(div > p)', 'links'],
  ['a:from(13)', 'a12 a13'],
  ['a.cls:limit(2)', 'a0 a1'],
  [':input', 'field'],
  ['td.clue parent::tr /* the row */', 'deep'],
  ['td.clue ancestor::table', 'outer inner'],
  ['.clue descendant-or-self::*:any(th, td)', 'head cell'],
])('%s', (selector, expected) => {
  expect(ids(joyquery(selector))).toBe(expected);
});
