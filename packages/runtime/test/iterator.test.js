import { describe, expect, test } from '@jest/globals';
import joyquery, { SelectorError } from '@joyquery/runtime';
import { idOf, ids, page, parsersFor } from '../../test-kit/documents.js';

const parsers = await parsersFor('linkedom', 'jsdom', 'happy-dom', 'xmldom');
const LIST = page(
  '<ul id="u"><li id="a"><b id="a1"></b></li><li id="b"></li><li id="c"></li></ul><ul id="v"><li id="d"></li></ul>',
);

describe('get', () => {
  const items = () => joyquery('li', parsers.linkedom(LIST));

  test('has three forms, which count from what is left', () => {
    expect(Array.isArray(items().get())).toBe(true);
    expect(ids(items().get())).toBe('a b c d');
    expect(idOf(items().get(2))).toBe('c');
    expect(ids(items().get(1, 2))).toBe('b c');
    expect([items().get(4), items().get(-1), items().get(1, 0), items().get(9, 1)]).toEqual([
      null,
      null,
      [],
      [],
    ]);
    const it = items();
    expect(ids([it(), it.get(1), ...it.get()])).toBe('a c d');
    expect([it(), it(), it.get()]).toEqual([null, null, []]);
  });

  test('a loop that breaks leaves the rest', () => {
    const it = items();
    for (const item of it) if (idOf(item) === 'b') break;
    expect(ids(it)).toBe('c d');
  });

  test.each([
    ['li:spy', (it) => it(), 'a'],
    ['li:spy', (it) => it.get(1), 'a b'],
    ['ul > li:spy', (it) => it.get(1, 2), 'a b c'],
    ['li:spy:limit(2)', (it) => it.get(), 'a b'],
    ['li:spy:limit(2)', (it) => [...it], 'a b'],
    ['ul child::li:spy:from(2)', (it) => it(), 'a b'],
    ['li following::li:spy', (it) => it(), 'b'],
    ['li:spy', () => {}, ''],
  ])('%s searches no further than it must (%#)', (selector, use, expected) => {
    const seen = new Set();
    use(
      joyquery(selector, parsers.linkedom(LIST), {
        spy() {
          return seen.add(this.node);
        },
      }),
    );
    expect(ids(seen)).toBe(expected);
  });
});

test('iterators are independent', () => {
  const document = parsers.linkedom(LIST);
  const [one, other] = [joyquery('ul li', document), joyquery('ul li', document)];
  expect(ids([one(), other(), other(), one(), one(), other()])).toBe('a a b b c c');
});

test('errors come from the call and name the cause', () => {
  const document = parsers.linkedom(page(''));
  expect(() => joyquery('nothing >', document)).toThrow(SelectorError);
  expect(() => joyquery('nothing:frist-child', document)).toThrow(
    /":frist-child".*did you mean ":first-child"/,
  );
  expect(() => joyquery('p')).toThrow(/pass a context/);
  for (const context of ['<p>', {}, document.createTextNode('')]) {
    expect(() => joyquery('p', context)).toThrow(/context must be a document, element/);
  }
  expect(() => joyquery(undefined, document)).toThrow(/must be a string/);
  expect(() => joyquery('p', document, null, { dialect: 'xpath' })).toThrow(/Unknown dialect/);
});

describe.each(Object.keys(parsers))('the stream is live on %s', (host) => {
  /** Runs `change` when the element with id `at` is returned, or for each one. */
  function run(selector, at, change, contextId) {
    const document = parsers[host](LIST);
    const byId = (id) => document.getElementById(id);
    const make = (name, id) => {
      const element = document.createElement(name);
      element.setAttribute('id', id);
      return element;
    };
    const remove = (element) => element.parentNode.removeChild(element);
    const found = [];
    for (const element of joyquery(selector, contextId ? byId(contextId) : document)) {
      found.push(element);
      if (at === null || idOf(element) === at)
        change({ element, parent: element.parentNode, byId, make, remove });
    }
    return ids(found);
  }

  test.each([
    [
      'an element added ahead',
      'a',
      ({ byId, make }) => byId('u').insertBefore(make('li', 'n'), byId('b')),
      'a n b c d',
    ],
    [
      'one added inside the last',
      'd',
      ({ element, make }) => element.appendChild(make('li', 'n')),
      'a b c d n',
    ],
    [
      'one added behind',
      'b',
      ({ element, parent, make }) => parent.insertBefore(make('li', 'n'), element),
      'a b c d',
    ],
    ['one removed ahead', 'a', ({ byId, remove }) => remove(byId('b')), 'a c d'],
    ['each removed', null, ({ element, remove }) => remove(element), 'a b c d'],
    [
      'it and the next removed',
      'a',
      ({ element, byId, remove }) => [element, byId('b')].forEach(remove),
      'a c d',
    ],
    [
      'it and both neighbours removed',
      'b',
      ({ byId, remove }) => [...'abc'].map(byId).forEach(remove),
      'a b d',
    ],
    ['its parent removed', 'a', ({ parent, remove }) => remove(parent), 'a d'],
    [
      'each moved to the end of its list',
      null,
      ({ element, parent }) => parent.appendChild(element),
      'a b c d',
    ],
    [
      'each moved to the last list',
      null,
      ({ element, byId }) => byId('v').appendChild(element),
      'a b c d',
    ],
    [
      'the last moved to the front',
      'c',
      ({ element, parent }) => parent.insertBefore(element, parent.firstChild),
      'a b c d',
    ],
    [
      'each wrapped',
      null,
      ({ element, parent, make }) =>
        parent.insertBefore(make('p', 'w'), element).appendChild(element),
      'a b c d',
    ],
  ])('%s', (_, at, change, expected) => {
    expect(run('ul li', at, change)).toBe(expected);
  });

  test('the subtree of a removed element goes with it, unless it is unwrapped', () => {
    expect(run('li, b', 'a', ({ element, remove }) => remove(element))).toBe('a b c d');
    const unwrap = ({ element, parent }) => parent.replaceChild(element.firstChild, element);
    expect(run('li, b', 'a', unwrap)).toBe('a a1 b c d');
  });

  test('along other forward axes', () => {
    const removeIt = ({ element, remove }) => remove(element);
    expect(run('child::*', null, removeIt, 'u')).toBe('a b c');
    expect(run('following-sibling::*', null, removeIt, 'a')).toBe('b c');
    expect(run('following::li', null, removeIt, 'a1')).toBe('b c d');
    expect(run('li:limit(3)', null, removeIt)).toBe('a b c');
  });
});
