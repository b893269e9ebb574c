import { afterEach, expect, jest, test } from '@jest/globals';
import { compile, joyquery, matches, selectAll } from '@joyquery/runtime';
import { idOf, ids, page, parsersFor } from '../../test-kit/documents.js';

const parsers = await parsersFor('linkedom', 'domhandler');
const MARKUP = page(
  '<div id="d"><p id="a" class="x">One</p><b id="b"></b><p id="c" lang="en"></p></div><p id="e"></p>',
);
const document = parsers.linkedom(MARKUP);
const select = (selector, functions) => ids(joyquery(selector, document, functions));
const has = (id) =>
  function () {
    return idOf(this.node) === id;
  };

function argumentsOf(selector, extra) {
  const record = jest.fn();
  select(`#a${selector}`, { f: record, my_f: record, contains: record, ...extra });
  return record.mock.calls[0];
}

afterEach(() => (joyquery.FUNCTIONS = {}));

test('the given functions come before the global ones, at every call', () => {
  joyquery.FUNCTIONS.is_It = has('a');
  expect(select(':is-It')).toBe('a');
  expect(select(':is-It', { is_It: has('b') })).toBe('b');
  expect(ids(selectAll(':is-It', document))).toBe('a');
  expect(() => select(':is-it')).toThrow(/did you mean ":is-It"/);
  delete joyquery.FUNCTIONS.is_It;
  expect(() => select(':is-It')).toThrow(/Unknown pseudo-class/);
  expect(() => select(':is-it', { 'is-it': has('a') })).toThrow(/name the function is_it/);
  for (const unlike of [':encoded', ':matches(a)']) expect(() => select(unlike)).toThrow(/^[^?]*$/);
});

test('methods of an instance count, and those of every object do not', () => {
  class Functions {
    mine() {
      return idOf(this.node) === this.functions.wanted;
    }
    wanted = 'c';
  }
  expect(select(':mine', new Functions())).toBe('c');
  for (const name of ['toString', 'constructor', '__proto__', 'hasOwnProperty']) {
    expect(() => select(`:${name}`, new Functions())).toThrow(/Unknown pseudo-class/);
  }
  expect(select(':toString', { toString: has('b') })).toBe('b');
});

test('only the pseudo-classes outside the core give way', () => {
  const functions = { empty: has('a'), lang: has('a'), first_child: has('c'), input: has('c') };
  expect([select('p:empty'), select('p:empty', functions), select('p:empty')]).toEqual([
    'c e',
    'a',
    'c e',
  ]);
  expect(select('p:lang(en)', functions)).toBe('a');
  expect(select('p:first-child, :input', functions)).toBe('a');
  expect(() => select('p:empty(1)')).toThrow(/Wrong arguments for ":empty"/);
  expect(select('p:empty(1)', functions)).toBe('a');
});

test('a forgiving list drops a selector whose function is missing', () => {
  expect(select('div > :is(b, :not(:mine))')).toBe('b');
  expect(select('div > :is(b, :not(:mine))', { mine: has('a') })).toBe('b c');
});

test('arguments keep their kinds', () => {
  expect(argumentsOf(':f')).toEqual([]);
  expect(argumentsOf(':f("a\\"b", -1.5, 3n+1, -n+2)')).toEqual([
    'a"b',
    -1.5,
    { imag: 3, real: 1 },
    { imag: -1, real: 2 },
  ]);
  const selector = { evaluate: expect.any(Function), evaluate_one: expect.any(Function) };
  expect(argumentsOf(':f(odd, > b)')).toEqual([selector, selector]);
  expect(argumentsOf(':contains(b)')).toEqual([selector]);
  expect(argumentsOf(':contains(50% off)')).toEqual(['50% off']);
});

test('raw_argument makes an identifier a string, from either object and in either spelling', () => {
  expect(argumentsOf(':my-f(en-GB)', { 'my-f.raw_argument': true })).toEqual(['en-GB']);
  expect(argumentsOf(':my-f(en-GB)')).not.toEqual(['en-GB']);
  joyquery.FUNCTIONS['my_f.raw_argument'] = true;
  expect(argumentsOf(':my-f(a, b c)')).toEqual(['a', expect.any(Object)]);
});

test('a selector argument is a path from the node, and sees the same functions', () => {
  const [children, self] = argumentsOf(':f(> :not(:mine), p)', { mine: has('b') });
  const div = document.getElementById('d');
  expect(ids(children.evaluate(div).get())).toBe('a c');
  expect(idOf(children.evaluate_one(div))).toBe('a');
  expect([self.evaluate_one(div), self.evaluate_one(div.firstChild)]).toEqual([
    null,
    div.firstChild,
  ]);
});

test.each(Object.keys(parsers))('this, on %s', (host) => {
  const root = parsers[host](MARKUP);
  const functions = { f: jest.fn() };
  joyquery('#c:f', root, functions).get();
  const [context] = functions.f.mock.contexts;
  expect([context.position(), context.last(), context.position(true), context.last(true)]).toEqual([
    2, 3, 1, 2,
  ]);
  expect(context.document === root && context.window === (root.defaultView ?? null)).toBe(true);
  expect(context.functions).toBe(functions);
  expect(context.FUNCTIONS).toBe(joyquery.FUNCTIONS);
});

test('a function hears only of elements that passed the rest of its compound', () => {
  const spy = jest.fn(() => true);
  expect(select(':not(:not(:spy)):empty:nth-of-type(2):has(parent::div)', { spy })).toBe('c');
  expect(ids(spy.mock.contexts.map(({ node }) => node))).toBe('c');
});

test('exceptions pass unchanged, and a function may run queries', () => {
  const failure = new Error('mine');
  expect(() =>
    select(':is(:f)', {
      f() {
        throw failure;
      },
    }),
  ).toThrow(failure);
  expect(
    select('[id]:f', {
      f() {
        return joyquery('[id]:f', this.node, { f: has('b') })();
      },
    }),
  ).toBe('d');
});

test('a compiled selector takes functions when it is made or when it is called', () => {
  const compiled = compile('p:mine', { functions: { mine: has('a') } });
  expect([ids(compiled.all(document)), ids(compiled(document, { mine: has('e') }))]).toEqual([
    'a',
    'e',
  ]);
  expect(() => compile('p:mine').all(document)).toThrow(/Unknown pseudo-class/);
  expect(matches(':mine', document.getElementById('b'), { functions: { mine: has('b') } })).toBe(
    true,
  );
});
