import * as version7 from 'css-select';
import * as version6 from 'css-select-6';
import { DomUtils, parseDocument } from 'htmlparser2';
import * as standIn from '../src/css-select.ts';
import { ADAPTERS } from './select-kit/adapters.js';
import { CSS_SELECT } from './select-kit/differential.js';
import { expectAgreement } from './select-kit/expect-agreement.js';
import { chain, expectLinear } from './select-kit/growth.js';

const { compile, is, selectAll, selectOne } = standIn;

const idsOf = (elements) => elements.map(({ attribs }) => attribs.id).join(' ');
const page = () =>
  parseDocument(`<main id=main><div id=outer><p id=a class="x\u00a0y">one</p><p id=b> </p>
    <div id=inner><p id=c></p></div></div><div id=holder><template id=t><p id=d></p></template></div>`);

describe('on random trees, selectors, options and adapters', () => {
  test('it agrees with css-select 7', () => expectAgreement([version7, standIn], CSS_SELECT, 180));

  test('it agrees with css-select 6 wherever 7 does', () => {
    expectAgreement([version6, standIn], { ...CSS_SELECT, syntax: { isOlder: true } }, 60);
  });
});

test('it has every export of both versions', () => {
  const names = [...Object.keys(version6), ...Object.keys(version7)];
  expect(Object.keys(standIn)).toEqual(expect.arrayContaining(names));
});

test.each([
  ['.y', 'main', 'a'],
  ['p:empty', 'main', 'b c'],
  ['p', 'holder', ''],
  ['p', 't', 'd'],
  ['main p', 'outer', ''],
  ['p < div', 'main', 'outer inner'],
  ['+ div', 'outer', 'holder'],
  ['template:has(p)', 'main', 't'],
  [':has(p)', 'main', 'outer inner'],
  ['p:has(+ :is(p))', 'main', ''],
])('the quirk of %s under #%s is kept', (selector, id, expected) => {
  const context = selectOne(`#${id}`, page());
  expect(idsOf(version7.selectAll(selector, context))).toBe(expected);
  expect(idsOf(selectAll(selector, context))).toBe(expected);
});

test.each([
  [':focus', 'Unknown pseudo-class :focus'],
  ['.absent::before', 'Pseudo-elements are not supported by css-select'],
  ['a,', 'Empty sub-selector'],
  ['a ancestor::b', 'Pseudo-elements are not supported by css-select'],
])('%s throws every time, even with nothing to search', (selector, message) => {
  expect(() => selectAll(selector, [])).toThrow(new Error(message));
  expect(() => compile(selector)).toThrow(new Error(message));
});

test('parsed tokens are refused with advice', () => {
  const tokens = [[{ type: 'tag', name: 'p', namespace: null }]];
  expect(() => selectAll(tokens, page())).toThrow(/replace both packages/);
  expect(() => standIn._compileToken(tokens)).toThrow(/replace both packages/);
});

test('a predicate is a query', () => {
  const isLeaf = ({ children }) => children.length === 0;
  const root = page();
  expect(idsOf(selectAll(isLeaf, root))).toBe('c');
  expect(idsOf(selectAll(isLeaf, root, { xmlMode: true, ...ADAPTERS.minimal() }))).toBe('c d');
  expect(is(selectOne(isLeaf, root), isLeaf)).toBe(true);
});

test('a compiled selector sees every change to the tree, and none to its options', () => {
  const root = page();
  const options = { pseudos: { marked: ({ attribs }) => 'mark' in attribs } };
  const matches = compile('div:has(:marked) > p:nth-child(2)', options);
  options.pseudos.marked = () => true;
  const [a, b] = selectAll('p', root);
  expect(matches(b)).toBe(false);
  a.attribs.mark = '';
  expect(matches(b)).toBe(true);
  DomUtils.append(b, a);
  expect([matches(a), matches(b)]).toEqual([true, false]);
});

test('a compiled selector has the options and pseudo-classes that are inherited', () => {
  class Pseudos {
    leaf({ children }) {
      return children.length === 0;
    }
  }
  for (const library of [version7, standIn]) {
    const search = (...given) => idsOf(library.selectAll(library.compile(...given), page()));
    expect(search('P', Object.create({ xmlMode: true }))).toBe('');
    expect(search(':leaf', Object.create({ pseudos: new Pseudos() }))).toBe('c');
    expect(search(':own', { pseudos: Object.freeze({ own: '#a' }) })).toBe('a');
  }
});

test('a value that is no string is not the empty one', () => {
  const root = page();
  const [a, b] = selectAll('p', root);
  a.attribs.width = 100;
  b.attribs.width = '';
  for (const library of [version7, standIn]) {
    expect(idsOf(library.selectAll('[width=""], [width="" i]', root))).toBe('b');
  }
});

test('a pseudo-class may search with another adapter, and may throw', () => {
  const { adapter, wrap } = ADAPTERS.wrapping();
  const pseudos = {
    holds: (element, selector) => {
      try {
        return selectOne(selector, wrap(element), { adapter, pseudos: { bad: () => null.bad } });
      } catch {
        return element.attribs.id === 'inner';
      }
    },
  };
  const search = (selector) => idsOf(selectAll(selector, page(), { pseudos }));
  expect(search('div:holds(#c) > :last-child')).toBe('inner c');
  expect(search('div:holds(:bad) > :last-child')).toBe('c');
});

test.each(['p.x:seen', 'div > :seen[id]', '.absent:not(:seen)', 'main p:seen, :seen.y'])(
  'for %s, a pseudo-class is asked about the elements that css-select asks about',
  (selector) => {
    const [expected, actual] = [version7, standIn].map((library) => {
      const asked = [];
      library.selectAll(selector, page(), { pseudos: { seen: (element) => asked.push(element) } });
      return idsOf(asked);
    });
    expect(actual).toBe(expected);
    expect(actual).not.toBe('');
  },
);

test("an adapter's error for :empty comes out as it does from css-select", () => {
  const getText = () => {
    throw new Error('No text here');
  };
  for (const library of [version6, standIn]) {
    const options = { adapter: { ...ADAPTERS.minimal().adapter, getText } };
    expect(() => library.selectAll('.absent:empty', page(), options)).toThrow('No text here');
    expect(library.selectAll('absent:empty', page(), options)).toEqual([]);
  }
});

test("an adapter's methods are called on it", () => {
  const inner = ADAPTERS.minimal().adapter;
  const adapter = { inner };
  for (const name of Object.keys(inner)) {
    adapter[name] = function (...values) {
      return this.inner[name](...values);
    };
  }
  expect(idsOf(selectAll('[id] > .x + p:empty ~ :has(p)', page(), { adapter }))).toBe('inner');
});

describe.each(['none', 'minimal'])('with the adapter "%s", the work is linear', (name) => {
  const options = ADAPTERS[name]();
  test.each([
    'b div p, b ~ p',
    '[id] ~ p ~ *',
    ':nth-child(3n), :nth-last-of-type(2), :only-of-type',
    ':not(b) + p:nth-last-child(odd of .x)',
    ':has(b), :has(div > b), :has(~ b), :has(> div :not(.x) b)',
    'div:has(b) p',
    ':lang(en)',
  ])('for %s', (selector) => {
    expectLinear((root) => selectAll(selector, root, options));
    expectLinear((root) => selectAll(compile(selector, options), root, options));
  });
});

test('the work is linear in the roots', () => {
  expectLinear((root) => selectAll('p', selectAll('.x', root)));
  expectLinear((root) => selectAll('~ p', selectAll('.x', root)));
});

test('nested searches do not multiply', () => {
  const nested = (depth) => `${':has(:is(* *) '.repeat(depth)}p${')'.repeat(depth)}`;
  const [shallow, deep] = [4, 8].map((depth) => {
    let lookups = 0;
    const pseudos = new Proxy({}, { get: () => void lookups++ });
    const { adapter } = ADAPTERS.minimal();
    const getParent = (node) => (lookups++, node.parent);
    const selector = nested(depth).replace('p', 'b:root');
    selectAll(selector, chain(20), { pseudos, adapter: { ...adapter, getParent } });
    return lookups;
  });
  expect(deep).toBeLessThan(4 * shallow);
});

test('a long selector needs no stack', () => {
  expect(selectAll(`${'div > '.repeat(500)}p`, chain(500))).toHaveLength(1);
  expect(selectAll(`${'* '.repeat(3000)}p`, chain(10))).toEqual([]);
});

test('depth needs no stack', () => {
  const root = chain(20_000);
  const count = (selector) => selectAll(selector, root).length;
  expect([':root p', 'div:has(div > p)', ':contains(end)'].map(count)).toEqual([1, 20_000, 20_001]);
});
