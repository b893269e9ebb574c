// Time is linear in the tree: eight times the nodes may take little more than eight times the visits.

import { deepStrictEqual, equal, ok } from 'node:assert/strict';
import { describe, test } from 'node:test';
import { Document, Element, Text } from 'domhandler';
import { parseDocument } from 'htmlparser2';
import { loadEngine } from './kit/engine.js';

const { compileXPath, index, select, select1, SharedMemos } = await loadEngine();

const TREES = {
  wide: (size) => `<r>${'<a n="1">x</a>y<!--c-->'.repeat(size)}</r>`,
  deep: (size) => `${'<a n="1">x'.repeat(size)}<b/>`,
  comb: (size) => `${'<a n="1"><i/>x'.repeat(size / 4)}${'<b/></a><a/>'.repeat(size / 4)}`,
};

const AXES = (
  'child descendant descendant-or-self parent ancestor ancestor-or-self ' +
  'following-sibling preceding-sibling following preceding'
).split(' ');
const POSITIONS = ['1', '3', 'last()', 'last() - 1', 'position() < 3', 'position() > last() - 2'];
const LONG_RANGES = [
  'position() > 1',
  'position() < last()',
  'position() mod 2 = 0',
  'position() < 900',
];

const stepsAlong = (axis, positions) =>
  ['a', 'node()'].flatMap((name) =>
    positions.flatMap((position) => [
      `//node()/${axis}::${name}[${position}]`,
      `//node()[${axis}::${name}[${position}]/no]`,
    ]),
  );

const EXPRESSIONS = [
  ...AXES.flatMap((axis) => [
    `//*/${axis}::*`,
    `//node()/${axis}::text()`,
    `//@n/${axis}::node()`,
    `//*[${axis}::no]`,
    `//*[${axis}::*/@n = 7]`,
    `//text()[${axis}::text() = "no"]`,
    `//*[(${axis}::* | @n) = 7]`,
    `//*/${axis}::no[1]`,
    `//*[count(${axis}::a) = 3]`,
    `//*[name(${axis}::*) = "no"]`,
    `//*[position() = 2 or ${axis}::no]`,
    ...stepsAlong(axis, POSITIONS),
    ...stepsAlong(axis, axis === 'preceding' ? [] : LONG_RANGES),
  ]),
  ...[
    '//a//a//a',
    '//*[. = "x"]',
    '//*[. > 1]',
    '//b/ancestor::*[. = "x"]',
    '//*[contains(., "no")]',
  ],
  ...[
    '//*[normalize-space() = "x"]',
    '//*[starts-with(., "no")]/*',
    '//*[lang("en")]',
    '//*[id("no")]',
  ],
  ...[
    '//a[2]',
    '//a[last()]',
    '//a[position() > 1][2]',
    '//a[position() = 2 or position() = last()]',
  ],
  ...[
    '(//a)[last()]',
    '(//a | //text() | //@n)[. = "no"]',
    '//*[count(../*) > 1]',
    '//*[. = ../a]',
  ],
  ...['//*[@n = //a/@n]', '//*[@n > //a/@n]', '//a/@n = //b', '//*[count(//a) = 1]', 'sum(//@n)'],
  ...[
    '//*[*[*[*[../*[no]]]]]',
    '//*[not(following::*[not(preceding::*[no])])]',
    '//*[.//text()[. = "no"]]',
  ],
];

/** A tree that counts each read of a link or a text. */
function countingTree(markup) {
  const document = parseDocument(markup, { xmlMode: true });
  const tree = { document, visits: 0 };
  const accessors = ['parent', 'prev', 'next', 'children'].map((key) => {
    const stored = Symbol(key);
    function get() {
      tree.visits++;
      return this[stored];
    }
    return { key, stored, get };
  });
  for (let pending = [document], node; (node = pending.pop());) {
    pending.push(...(node.children ?? []));
    for (const { key, stored, get } of accessors.filter(({ key }) => key in node)) {
      node[stored] = node[key];
      Object.defineProperty(node, key, { get });
    }
  }
  return tree;
}

function growthOf(trees, run) {
  const [small, large] = trees.map((tree) => {
    tree.visits = 0;
    run(tree.document);
    return tree.visits;
  });
  return large / small;
}

const XML = { xml: true };
const treesOf = (shape, small = 100) =>
  [small, 8 * small].map((size) => countingTree(TREES[shape](size)));
const tooSteep = (trees, expressions, run) =>
  expressions.filter((expression) => growthOf(trees, (root) => run(expression, root, XML)) > 12);

for (const shape of Object.keys(TREES)) {
  describe(`on a ${shape} tree`, () => {
    const trees = treesOf(shape);
    test('all results', () => deepStrictEqual(tooSteep(trees, EXPRESSIONS, select), []));

    test('the first result', () => {
      const some = EXPRESSIONS.filter((_, place) => place % 3 === 0);
      deepStrictEqual(tooSteep(trees, some, select1), []);
    });

    test('the fields of all records, and a list as the context', () => {
      const fields = AXES.flatMap((axis) => [`${axis}::no`, `${axis}::a[1]/@n`, `${axis}::text()`]);
      function fromEach(field, root) {
        const shared = new SharedMemos();
        for (const record of select('//*', root, XML))
          compileXPath(field).first(record, XML, shared);
      }
      deepStrictEqual(tooSteep(trees, [...fields, '../a', 'count(//a)'], fromEach), []);
      const fromAll = (path, root) => select(path, select('//*', root, XML), XML);
      deepStrictEqual(
        tooSteep(trees, [...fields, '//a', 'following::a | preceding::a'], fromAll),
        [],
      );
    });

    test('on the index', () => {
      const indexed = treesOf(shape);
      for (const { document } of indexed) index(document, XML);
      const some = EXPRESSIONS.filter((expression) => expression.startsWith('//*'));
      deepStrictEqual(tooSteep(indexed, some, select), []);
    });
  });
}

test('long ranges of the preceding axis are linear unless the tree is deep', () => {
  deepStrictEqual(tooSteep(treesOf('wide'), stepsAlong('preceding', LONG_RANGES), select), []);
});

test('the count notices a quadratic expression', () => {
  equal(tooSteep(treesOf('wide', 20), ['//a[sum(following::a/@n) = 0]'], select).length, 1);
});

const NESTINGS = {
  counts: (inner) => `count(../*[${inner} > 0])`,
  positions: (inner) => `count(following::*[position() != 1 + ${inner}])`,
  filters: (inner) => `count((../* | .)[position() != ${inner}])`,
  'node-sets': (inner) => `../*[position() != ${inner}]`,
};

for (const [name, nest] of Object.entries(NESTINGS)) {
  test(`nested ${name} are not exponential`, () => {
    const tree = countingTree(TREES.wide(8));
    const [shallow, deep] = [4, 8].map((depth) => {
      const inner = Array.from({ length: depth }).reduce(nest, '1');
      tree.visits = 0;
      select(`//a[${inner} > 0]`, tree.document, XML);
      return tree.visits;
    });
    ok(deep < 3 * shallow, `${shallow} visits, then ${deep}`);
  });
}

test('a tree 100,000 levels deep overflows no stack', () => {
  const DEPTH = 100_000;
  const document = new Document([]);
  for (let parent = document, level = 0; level < DEPTH; level++) {
    const text = new Text('x');
    const element = new Element('a', { n: '1' }, [text]);
    const [prev = null] = parent.children;
    Object.assign(element, { parent, prev });
    if (prev) prev.next = element;
    parent.children.push(element);
    text.parent = parent = element;
  }
  const answers = {
    'string-length(/)': DEPTH,
    'count(//text() | //@n)': 2 * DEPTH,
    'count(//a[. = "xx"])': 1,
    'count(//a[normalize-space() = "xx"]/ancestor::a[. != ""])': DEPTH - 2,
    'count(//a/ancestor::a[last()])': 1,
    'count(//a[count(preceding::text()) < 5])': 5,
    'count(//a/descendant::text()[last()])': 1,
  };
  for (const [expression, answer] of Object.entries(answers)) {
    equal(select(expression, document, XML), answer, expression);
  }
});
