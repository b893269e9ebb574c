import { describe, expect, test } from '@jest/globals';
import { analyse, planOf } from '@joyquery/codegen';
import { printPlan } from '@joyquery/codegen/inspect';
import { fold } from '../src/passes/fold';
import { invertPath } from '../src/passes/invert';
import { order } from '../src/passes/order';
import { ALWAYS, and, fact, finds, NEVER, not, or } from '../src/plan';
import { canScan, isPlainScan, reachOf, resultKeysOf } from '../src/search-strategy';
import { keysOf } from '../src/keys';
import { indexHintOf, walkHintOf } from '../src/targets/hint';
import { mapChildren } from '../src/traverse';

const name = (text) => ({ kind: 'name', name: text });
const className = (text) => ({ kind: 'class', name: text });
const [a, b] = [name('a'), name('b')];
const hintOf = (test) => ({ ...walkHintOf(keysOf(test)), ...indexHintOf(keysOf(test)) });
const planned = (selector, dialect = 'joyquery') =>
  planOf(analyse(selector, { defaultDialect: dialect }).paths);

describe('lower', () => {
  test.each([
    ['a > b', 'joyquery', 'a child::b'],
    [':has(a)', 'css', ':has(descendant::a)'],
    [':not(a + b)', 'css', ':not(self::b first-preceding-sibling::a)'],
    [':not(a + b)', 'joyquery', ':not(self::a first-following-sibling::b)'],
    ['a:limit(9):from(2):limit(3)', 'css', 'descendant::a:from(2):limit(3)'],
  ])('%s in %s is %s', (selector, dialect, path) => {
    expect(printPlan(planned(selector, dialect))).toBe(printPlan(planned(path)));
  });

  test.each([
    ['a b, c', ['a b, c', ':scope a b, c']],
    ['> a', [null, ':scope > a']],
    [':scope + a', [':scope + a', null]],
    ['a:not(.b):has(> c)', ['a:not(.b):has(> c)', 'a:not(.b):has(> c)']],
    [':not(a b)', undefined],
    [':has(a)', undefined],
    [':is(a, [b!=c])', undefined],
    [':is(a, :unknown)', undefined],
    ['child::a', undefined],
    [':input', undefined],
  ])('the standard text of %s', (selector, expected) => {
    expect(analyse(selector, { defaultDialect: 'joyquery' }).standard).toEqual(expected);
  });
});

test.each([
  [and(a, ALWAYS, and(b, a)), and(a, b, a)],
  [or(a, ALWAYS), ALWAYS],
  [not(not(a)), a],
  [finds({ axis: 'self', test: a }, { axis: 'self', test: b }), and(a, b)],
  [finds({ axis: 'parent', test: a, window: { from: 2, to: 2 } }), NEVER],
  [{ kind: 'position', a: 1, b: 0, fromEnd: false, among: a }, a],
  [{ kind: 'position', a: -1, b: 0, fromEnd: false, among: 'all' }, NEVER],
])('fold %#', (before, after) => {
  expect(fold(before)).toEqual(after);
});

test('order puts cheap tests first and calls last', () => {
  const call = not({ kind: 'call', name: 'f', arguments: [] });
  const search = finds({ axis: 'descendant', test: b });
  expect(order(and(call, search, className('c'), a))).toEqual(and(a, className('c'), search, call));
});

test('invert reads a path backwards, unless it has a window on a reverse axis', () => {
  const start = { axis: 'descendant', test: a };
  expect(invertPath([start, { axis: 'parent', test: b }])).toEqual(
    and(b, finds({ axis: 'child', test: and(a, fact('inside-context')) })),
  );
  expect(invertPath([start, { axis: 'ancestor', test: b, window: { from: 1, to: 1 } }])).toBeNull();
});

test.each([
  ['a.b[c^=d]', true],
  ['a, .b', true],
  ['a.b, c', false],
  ['[a=b i]', false],
  ['a b', false],
  ['a:first-child', false],
])('the keys of %s are enough: %s', (selector, areEnough) => {
  expect(resultKeysOf(planned(selector, 'css').paths).areEnough).toBe(areEnough);
});

test('hint keeps what all the alternatives have', () => {
  expect(hintOf(or(and(a, className('X')), b))).toEqual({
    names: ['a', 'b'],
    keys: [
      ['a', 'b'],
      ['.x', 'b'],
    ],
  });
  expect(hintOf(or(a, not(b)))).toEqual({});
  expect(
    hintOf(
      and(
        className('c'),
        finds({ axis: 'preceding-sibling', test: a }, { axis: 'parent', test: b }),
      ),
    ),
  ).toEqual({
    attribute: 'class',
    keys: [['.c']],
    ancestorKeys: [['b']],
  });
});

test.each([
  ['a b', {}, false],
  ['> a > b', { depth: 2 }, true],
  ['+ a', { self: true, siblings: 1, depth: 0, outside: true }, true],
  ['a parent::b', undefined, true],
])('%s scans %j', (selector, reach, hasWalks) => {
  const { paths } = planned(selector);
  expect(paths.every(canScan) ? reachOf(paths) : undefined).toEqual(reach);
  expect(!paths.every(isPlainScan)).toBe(hasWalks);
});

test('the traversal reaches the tests in every part of a step, and shares what is unchanged', () => {
  const window = { from: 1, to: 1 };
  const stepOf = (test) => ({
    axis: 'set',
    test,
    except: [[{ axis: 'self', test }]],
    retraces: { axis: 'child', test, window },
  });
  const before = finds(stepOf(a), stepOf(b));
  const after = mapChildren(before, (test) => (test === a ? NEVER : test));
  expect(after).toEqual(finds(stepOf(NEVER), stepOf(b)));
  expect(after.steps[1]).toBe(before.steps[1]);
});

test('a plan shares the tests that no pass changes', () => {
  const { paths } = analyse('ul.a > li[b]', { defaultDialect: 'joyquery' });
  expect(planOf(paths).paths[0]).toBe(paths[0]);
});
