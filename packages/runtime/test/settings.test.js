import { afterEach, describe, expect, jest, test } from '@jest/globals';
import { joyquery, selectAll } from '@joyquery/runtime';
import { ids, page, parsersFor } from '../../test-kit/documents.js';

const parsers = await parsersFor('linkedom', 'jsdom', 'happy-dom', 'xmldom');
const MARKUP = page('<form id="f"><div id="d"><p id="a"></p><p id="b"></p></div></form>');
const defaults = { ...joyquery.SETTINGS };

afterEach(() => {
  joyquery.SETTINGS = { ...defaults };
  joyquery.cache.clear();
  jest.restoreAllMocks();
});

test('defaults', () => {
  expect(defaults).toEqual({ compiler_cache_max: 4, emulate: false, auto_index: true });
});

describe('the cache', () => {
  const document = parsers.linkedom(MARKUP);
  const use = (selectors, settings) => {
    for (const selector of selectors) joyquery(selector, document, null, settings);
    const { size, hits, misses } = joyquery.cache;
    return { size, hits, misses };
  };

  test('drops the least recently used', () => {
    expect(use('abcdae')).toEqual({ size: 4, hits: 1, misses: 5 });
    expect(use('acde')).toEqual({ size: 4, hits: 5, misses: 5 });
    expect(use('b')).toEqual({ size: 4, hits: 5, misses: 6 });
  });

  test('reads its bound at each call', () => {
    use('abcd');
    expect(use('a', { compiler_cache_max: 1 })).toEqual({ size: 1, hits: 1, misses: 4 });
    joyquery.SETTINGS.compiler_cache_max = 0;
    expect(use('bb')).toEqual({ size: 0, hits: 1, misses: 6 });
  });

  test('is not the one of selectAll', () => {
    selectAll('p', document);
    expect(use('')).toEqual({ size: 0, hits: 0, misses: 0 });
  });

  test('keeps dialects and namespaces apart', () => {
    const select = (selector, settings) => ids(joyquery(selector, document, null, settings));
    expect(['css', 'joyquery'].map((dialect) => select('div:has(p)', { dialect }))).toEqual([
      'd',
      '',
    ]);
    const namespaces = { x: 'http://www.w3.org/1999/xhtml' };
    expect(select('x|div', { namespaces })).toBe('d');
    namespaces.x = 'urn:other';
    expect(select('x|div', { namespaces })).toBe('');
  });
});

test('a :has() that looks like CSS warns once, unless a dialect is named', () => {
  const warn = jest.spyOn(console, 'warn').mockImplementation(() => {});
  const document = parsers.linkedom(MARKUP);
  joyquery('form:has(p)', document, null, { dialect: 'joyquery' });
  selectAll('form:has(p)', document);
  for (const meant of ['* p', 'self::p', '> p']) joyquery(`form:has(${meant})`, document);
  expect(warn).not.toHaveBeenCalled();
  expect(joyquery('form:has(p)', document, null, { compiler_cache_max: 0 }).get()).toEqual([]);
  joyquery('form:has(p)', document);
  expect(warn.mock.calls).toEqual([
    [expect.stringMatching(/:has\(\* p\).*dialect: 'css'.*:has\(self::p\)/)],
  ]);
});

describe('the built-in route', () => {
  function withOwnMethods() {
    const form = parsers.linkedom(MARKUP).getElementById('f');
    const calls = [];
    for (const method of ['querySelector', 'querySelectorAll']) {
      const stock = form[method];
      form[method] = (text) => calls.push(`${method} ${text}`) && stock.call(form, text);
    }
    return { form, calls };
  }

  test.each([
    ['p', (it) => [it.get(0)], 'a', ['querySelector p']],
    ['p', (it) => it.get(0, 1), 'a', ['querySelector p']],
    ['p', (it) => [it.get(1)], 'b', ['querySelectorAll p']],
    ['p', (it) => [it.get(0), it(), ...it], 'a b', ['querySelector p', 'querySelectorAll p']],
    ['div p', (it) => it.get(), 'a b', ['querySelectorAll :scope div p']],
    ['p parent::*', (it) => it.get(), 'd', []],
    ['p:empty', (it) => it.get(), 'a b', []],
  ])('%s (%#)', (selector, use, expected, expectedCalls) => {
    const { form, calls } = withOwnMethods();
    expect(ids(use(joyquery(selector, form, { empty: () => true })))).toBe(expected);
    expect(calls).toEqual(expectedCalls);
  });

  test('emulate turns it off, and the override wins', () => {
    const { form, calls } = withOwnMethods();
    joyquery.SETTINGS.emulate = true;
    expect([ids(joyquery('p', form)), ids(selectAll('p', form)), calls.length]).toEqual([
      'a b',
      'a b',
      0,
    ]);
    joyquery('p', form, null, { emulate: false }).get();
    expect(calls).toHaveLength(1);
  });

  test('an unknown DOM gets its try, and the compiled code runs if it throws', () => {
    const document = parsers.xmldom(MARKUP);
    const builtIn = jest.fn(() => {
      throw new Error('unsupported');
    });
    Object.setPrototypeOf(
      document,
      Object.create(Object.getPrototypeOf(document), { querySelectorAll: { value: builtIn } }),
    );
    expect(ids(joyquery('p', document).get())).toBe('a b');
    expect(builtIn).toHaveBeenCalledTimes(1);
  });

  test.each(['linkedom', 'jsdom', 'happy-dom'])('the stock engine of %s is skipped', (host) => {
    const form = parsers[host](MARKUP).getElementById('f');
    let owner = Object.getPrototypeOf(form);
    while (!Object.hasOwn(owner, 'querySelectorAll')) owner = Object.getPrototypeOf(owner);
    expect(form.querySelectorAll('p')).toHaveLength(2);
    const stock = jest.spyOn(owner, 'querySelectorAll');
    expect(ids(joyquery('form p, div', form).get())).toBe('d');
    expect(stock).not.toHaveBeenCalled();
  });
});
