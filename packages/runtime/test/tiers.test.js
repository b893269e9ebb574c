import { execFileSync } from 'node:child_process';
import { afterEach, describe, expect, jest, test } from '@jest/globals';
import { compile, joyquery, matches, selectAll } from '@joyquery/runtime';
import { BoundedCache, clearCaches, liveProgram, ProgramCache } from '@joyquery/runtime/engine';
import * as support from '@joyquery/support';
import fc from 'fast-check';
import { ROOT } from '../../test-kit/paths.js';
import { markup, runs } from '../../test-kit/arbitraries.js';
import { elementsOf, ids, page, parsersFor } from '../../test-kit/documents.js';
import { inTier, TIERS } from '../../test-kit/tiers.js';

const { domhandler: parse } = await parsersFor('domhandler');
const range = (count, item) => Array.from({ length: count }, (_, place) => item(place));

afterEach(() => jest.restoreAllMocks());

describe('code is generated', () => {
  const document = parse(page('<div><p class="a"></p></div>'.repeat(1000)));
  const spyOnSources = () => jest.spyOn(globalThis, 'Function').mock.calls;

  test('once a selector has done real work, and not before', () => {
    const sources = spyOnSources();
    expect(selectAll('div > .a', document)).toHaveLength(1000);
    expect(sources).toHaveLength(0);
    for (let count = 0; count < 20; count++)
      expect(selectAll('div > .a', document)).toHaveLength(1000);
    expect(sources.map((args) => args.at(-1))).toEqual([expect.stringContaining('collect(')]);
  });

  test('only for the entry that is used', () => {
    const sources = spyOnSources();
    compile('div p').matches(document.children.at(-1));
    expect(sources.map((args) => args.at(-1))).toEqual([
      expect.not.stringMatching(/collect|yield/),
    ]);
  });

  test('at once for compile()', () => {
    const sources = spyOnSources();
    expect(compile('p').first(document).name).toBe('p');
    expect(sources).toHaveLength(1);
  });
});

test.each([
  ['p.a', false],
  ['div > .absent:first-child', false],
  ['.absent > p', false],
  ['div > p', true],
])('%s is planned only if its keys do not settle it: %s', (selector, isPlanned) => {
  const program = liveProgram(selector, { defaultDialect: 'css' });
  const madeClosure = jest.spyOn(program, 'countClosure');
  support.selectAll(program, parse(page('<div><p class="a"></p></div>')));
  expect(madeClosure.mock.calls.length > 0).toBe(isPlanned);
});

test('a stream that is under way outlives the switch', () => {
  const document = parse(page(range(20, (place) => `<p class="a" id="p${place}"></p>`).join('')));
  inTier('the switch', () => {
    const stream = joyquery('.a ~ .a', document);
    const found = range(19, () => joyquery('.a ~ .a', document).get() && stream());
    expect([ids(found), stream()]).toEqual([range(19, (place) => `p${place + 1}`).join(' '), null]);
  });
});

test('where new Function is forbidden, it is tried once and every selector works', () => {
  const program = `
    const { compile, joyquery } = require('joyquery');
    const document = require('htmlparser2').parseDocument('<ul>' + '<li><b>x</b></li>'.repeat(3000));
    let tries = 0;
    globalThis.Function = new Proxy(Function, { construct: (real, args) => ++tries && new real(...args) });
    const counts = ['b parent::li', 'li:has(* b):from(2)', 'li:holds(> b)'].map((selector) => {
      const functions = { holds(path) { return path.evaluate_one(this.node); } };
      for (let count = 0; count < 9; count++) joyquery(selector, document, functions).get();
      return [...compile(selector)(document, functions)].length;
    });
    console.log(tries, ...counts);`;
  const args = ['--disallow-code-generation-from-strings', '-e', program];
  const env = { ...process.env, FORCE_COLOR: '0' };
  expect(execFileSync(process.execPath, args, { cwd: ROOT, env, encoding: 'utf8' })).toBe(
    '1 3000 2999 3000\n',
  );
});

describe('a long list', () => {
  const pick = (...choices) => fc.constantFrom(...choices);
  const compound = fc
    .tuple(
      pick('*', '*', 'div', 'SPAN', 'em', 'i', 'u'),
      pick(
        '',
        '',
        '.a',
        '.b',
        '.A',
        '.c',
        '.a.b',
        '#a',
        '[title=x]',
        '[title=X]',
        '[TITLE=x i]',
        '[title=""]',
        '[class=a]',
      ),
      pick(
        '',
        '',
        '',
        ':first-child',
        ':contains(a)',
        ':contains(ab)',
        ':contains("b.")',
        ':icontains(BA)',
        ':has(> em)',
        ':has(+ * .b)',
      ),
    )
    .map((parts) => parts.join(''));
  const complex = fc
    .tuple(compound, fc.array(fc.tuple(pick(' ', ' ', '>', '+', '~'), compound), { maxLength: 2 }))
    .map((parts) => parts.flat(2).join(''));
  const list = fc.array(complex, { minLength: 30, maxLength: 120, size: 'max' });

  test.each(Object.keys(TIERS))('finds what its members find, in %s', (tier) => {
    const dialect = pick('css', 'joyquery');
    const property = fc.property(
      markup,
      list,
      dialect,
      fc.boolean(),
      (text, selectors, named, hasQuirks) => {
        const document = parse(hasQuirks ? text.replace('<!DOCTYPE html>', '') : text);
        const elements = elementsOf(document);
        const options = { dialect: named };
        const resultsOf = (selector) => selectAll(selector, document, options);
        // The few that find the most would hide all the rest.
        const narrow = selectors.filter((one) => resultsOf(one).length < 4).concat('none');
        const each = new Set(narrow.flatMap(resultsOf));
        const expected = elements.map((element) => each.has(element));
        for (const selector of [narrow.join(), `:is(${narrow.join()})`]) {
          const found = resultsOf(selector);
          expect(elements.map((element) => found.includes(element))).toEqual(expected);
          expect(elements.map((element) => matches(selector, element, options))).toEqual(expected);
        }
      },
    );
    inTier(tier, () => fc.assert(property, { ...runs(15), endOnFailure: true }));
  });

  test.each([':header, :header, :header', `${range(16, (n) => `.c${n}`)}, :root, :root`])(
    'may repeat a pseudo-class: %s',
    (selector) => {
      const document = parse('<h1 id="a"></h1>');
      expect(ids(selectAll(selector, document))).toBe('a');
    },
  );

  test.each(['.cN', '#iN', '.cN td', '.cN > td', '[k="N"]', 'td:contains(wN;)'])(
    'of %s reads the tree no more than a short one',
    (form) => {
      const rows = range(200, (n) => `<tr class="c${n}" id="i${n}" k="${n}"><td>w${n};</td></tr>`);
      const document = parse(page(rows.join('')));
      let reads = 0;
      for (const node of elementsOf(document)) {
        const { attribs } = node;
        Object.defineProperty(node, 'attribs', { get: () => ++reads && attribs });
      }
      const [short, long] = [200, 2000].map((length) => {
        reads = 0;
        expect(selectAll(range(length, (n) => form.replace('N', n)).join(), document)).toHaveLength(
          200,
        );
        return reads;
      });
      expect(long).toBe(short);
      expect(long).toBeLessThan(200 * 30);
    },
  );
});

describe('the DOM-style cache', () => {
  test('holds the selectors of a large style sheet', () => {
    const cache = new ProgramCache('css');
    const selectors = range(10_000, (n) => `.navbar-${n} > .nav-item a:hover`);
    for (const selector of [...selectors, ...selectors]) cache.get(selector);
    expect([cache.hits, cache.size]).toEqual([10_000, 10_000]);
    cache.get('one-more');
    expect(cache.size).toBe(10_000);
  });

  test('drops the least recently used when values grow', () => {
    clearCaches();
    const cache = new BoundedCache();
    const [a] = ['a', 'b', 'c'].map((key) => cache.set(key, key, 8_000_000));
    cache.get('a');
    a.grow(8_000_000);
    cache.trim();
    expect(['a', 'b', 'c'].map((key) => cache.get(key))).toEqual(['a', undefined, 'c']);
    cache.trim(0);
  });

  test('shares one budget with the other caches, and the oldest value of all gives way', () => {
    const [idle, busy] = [new BoundedCache(), new BoundedCache()];
    idle.set('a', 'a', 8_000_000);
    for (const key of ['b', 'c']) busy.set(key, key, 10_000_000);
    busy.trim();
    expect([idle.get('a'), busy.get('b'), busy.get('c')]).toEqual([undefined, 'b', 'c']);
    clearCaches();
  });
});
