import { describe, expect, jest, test } from '@jest/globals';
import {
  closest,
  compile,
  index,
  joyquery,
  matches,
  selectAll,
  selectOne,
} from '@joyquery/runtime';
import { load } from 'cheerio';
import fc from 'fast-check';
import { JSDOM } from 'jsdom-26';
import { extendedSelector, markup, runs } from '../../test-kit/arbitraries.js';
import { elementsOf, ids, page, parsersFor } from '../../test-kit/documents.js';

const parsers = await parsersFor('linkedom', 'domhandler');
const BODY =
  '<h2 id="a"></h2><p id="b"></p>text<!--c--><h2 id="c"></h2><p id="d"><b id="e"></b></p>';
const dom = new JSDOM(page(`${BODY}<form id="f"><select id="g"><option id="h"></select></form>`));
const { document } = dom.window;
const $ = load(page(BODY));

describe('a list as the context', () => {
  const headings = [...document.querySelectorAll('h2')];

  test.each([
    ['an array', headings],
    ['an array out of order, with repeats', [...headings, ...headings].reverse()],
    ['a NodeList', document.querySelectorAll('h2')],
    ['an HTMLCollection', document.getElementsByTagName('h2')],
    ['a list with texts and comments', document.body.childNodes],
    ['an object with a length', { ...headings, length: 2 }],
    ['a cheerio selection', $('h2')],
    ['cheerio’s contents', $('body').contents()],
  ])('%s', (_, list) => {
    expect(ids(joyquery('+ p', list))).toBe('b d');
    expect(ids(joyquery('+ p', list).get(1, 1))).toBe('d');
    expect(ids(compile('+ p').all(list))).toBe('b d');
    expect(ids([selectOne(':scope + p:limit(1)', list)])).toBe('b');
  });

  test('cheerio’s $ stands for its root, and knows that it holds XML', () => {
    expect(ids(selectAll('p', $))).toBe('b d');
    expect(ids(selectAll('b', $.root().contents()))).toBe('e');
    const feed = load('<rss><Item id="a"/><item id="b"/></rss>', { xml: true });
    const handle = index(feed);
    expect([ids(selectAll('item', feed)), ids(selectAll('Item', feed('rss')))]).toEqual(['b', 'a']);
    handle.dispose();
  });

  test('an empty one finds nothing, but a bad selector still throws', () => {
    expect([selectAll('*', []), selectOne('*', $('none')), joyquery('*', [])()]).toEqual([
      [],
      null,
      null,
    ]);
    expect(() => selectAll(':nonsense', [])).toThrow(/Unknown pseudo-class/);
  });

  test('a form or select is an element', () => {
    expect(ids(selectAll('*', document.forms[0]))).toBe('g h');
    expect(ids(selectAll('*', document.getElementById('g')))).toBe('h');
  });

  test('positions count under each node', () => {
    const lists = load('<ul><li id=a><li id=b></ul><ul><li id=c><li id=d></ul>')('ul');
    expect(ids(joyquery('li:last', lists))).toBe('b d');
  });

  test.each(Object.keys(parsers))('the answer is the union, on %s', (name) => {
    let found = 0;
    const places = fc.array(fc.nat(), { minLength: 2, maxLength: 6 });
    const property = fc.property(markup, extendedSelector, places, (text, selector, picks) => {
      const root = parsers[name](text);
      const elements = elementsOf(root);
      const list = picks.map((pick) => (pick % 23 === 0 ? root : elements[pick % elements.length]));
      const options = { dialect: 'joyquery' };
      const numbers = (some) => some.map((one) => elements.indexOf(one));
      const each = new Set(list.flatMap((node) => selectAll(selector, node, options)));
      const union = elements.filter((element) => each.has(element));
      found += union.length > 0;
      expect(numbers(selectAll(selector, list, options))).toEqual(numbers(union));
      expect(selectOne(selector, list, options) === (union[0] ?? null)).toBe(true);
    });
    fc.assert(property, runs(200));
    expect(found).toBeGreaterThan(20);
  });

  test.each([
    ['~ p', (size) => '<p></p>'.repeat(size)],
    [':scope ~ p', (size) => '<p></p>'.repeat(size)],
    ['p, ancestor::p', (size) => '<div>'.repeat(size)],
  ])('its nodes share the work of %s', (selector, markupOf) => {
    const nodes = elementsOf(parsers.domhandler(markupOf(400)));
    let reads = 0;
    for (const node of nodes) {
      const { name } = node;
      Object.defineProperty(node, 'name', { get: () => ++reads && name });
    }
    joyquery(selector, nodes).get();
    expect(reads).toBeLessThan(20 * nodes.length);
  });
});

describe('a mistake gets its cure', () => {
  test.each([
    ['markup', '<p>', /not markup: parse it first/],
    ['empty markup', '', /parse it first/],
    ['a Buffer', Buffer.from('<p>'), /parse it first/],
    ['a window', dom.window, /not a window: use its document/],
    ['a JSDOM', dom, /use its document/],
    ['a promise', Promise.resolve(document), /not a promise: await it/],
    ['a function', () => document, /must be a document/],
    ['a list of markup', ['<p>'], /parse it first/],
    ['a list with a gap', [document.body, null], /must be a document/],
    ['a list from two libraries', [document.body, $('p')[0]], /of one tree/],
  ])('%s', (_, context, message) => {
    expect(() => selectAll('p', context)).toThrow(TypeError);
    expect(() => joyquery('p', context).get()).toThrow(message);
  });

  test('swapped arguments', () => {
    expect(() => selectAll(document, 'p')).toThrow(/it goes before the context/);
    expect(() => matches(document.body, 'p', { dialect: 'jquery' })).toThrow(/goes before/);
  });

  test('a list where one element is needed', () => {
    expect(() => matches('p', $('p'))).toThrow(/add \[0\]/);
    expect(() => closest('p', [])).toThrow(/add \[0\]/);
  });

  test('settings in the place of the functions are warned of once', () => {
    const warn = jest.spyOn(console, 'warn').mockImplementation(() => {});
    joyquery('p', document, { dialect: () => true, 'xml.raw_argument': true });
    joyquery(
      'p',
      document,
      new (class {
        xml = true;
      })(),
    );
    expect(warn).not.toHaveBeenCalled();
    joyquery('p', document, { dialect: 'css' });
    joyquery('b', document, { dialect: 'css' });
    expect(warn.mock.calls).toEqual([[expect.stringMatching(/"dialect" is ignored.*null/)]]);
    warn.mockRestore();
  });
});

test.each([
  ['b ancestor::div i:limit(1)', ''],
  ['b ancestor::div i:from(2):limit(1)', 'in'],
  ['b parent::* preceding-sibling::u following::i:limit(1)', ''],
  ['b parent::* preceding-sibling::u following::i:from(2)', 'in'],
])('in :is(%s), a window counts from before the context', (path, expected) => {
  for (const parse of Object.values(parsers)) {
    const tree = parse(page('<div><u></u><i></i><p><b></b><i id="in"></i></p></div>'));
    expect(ids(selectAll(`:is(${path})`, selectOne('p', tree)))).toBe(expected);
  }
});
