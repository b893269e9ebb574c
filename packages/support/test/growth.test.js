// Time is linear in the tree: ten times the elements may take little more than ten times the visits.

import { describe, expect, test } from '@jest/globals';
import { parseDocument } from 'htmlparser2';
import { liveProgram } from '../../runtime/src/live-program';
import { hostOf } from '@joyquery/hosts';
import { withIndexedHost } from '../../indexer/src/indexed-host';
import { Postings } from '../../indexer/src/postings';
import { takeSnapshot } from '../../indexer/src/snapshot';
import { createQuery, queryUnder } from '@joyquery/core';
import { countingHost } from '../../test-kit/counting-host.js';

const TREES = {
  wide: (size) => `<ul>${'<li class="a">x</li>'.repeat(size)}</ul>`,
  'wide, all types different': (size) =>
    `<ul>${Array.from({ length: size }, (_, n) => `<t${n}></t${n}>`).join('')}</ul>`,
  deep: (size) => `${'<div class="a">x'.repeat(size)}<b></b>`,
  comb: (size) =>
    `${'<div class="a"><i></i>'.repeat(size / 4)}${'<b></b></div><i></i>'.repeat(size / 4)}`,
};

const AXES =
  'child descendant descendant-or-self parent ancestor ancestor-or-self following-sibling preceding-sibling following preceding';
const SELECTORS = [
  ...['.no ~ *', '.no *', '.no * * *', '.no ~ * ~ * ~ *', '.no > * ~ * *', ':not(.no *) *', '* *'],
  ...[
    ':nth-child(2n)',
    ':nth-last-child(2n)',
    ':nth-of-type(2n)',
    ':nth-last-of-type(2)',
    ':only-of-type',
  ],
  ...[':nth-child(2n of .a)', ':nth-last-child(1 of :not(.no ~ *))'],
  ...[
    ':has(.no)',
    ':has(b)',
    ':has(~ .no)',
    ':has(> .no) > *',
    ':has(* * .no)',
    ':has(.no) b',
    ':has(~ * .no)',
  ],
  ...[
    ':contains(no)',
    ':contains(no) b',
    ':lang(en)',
    ':dir(rtl)',
    ':hidden',
    ':read-write',
    '|*',
    ':checked',
  ],
  ...AXES.split(' ').flatMap((axis) => [
    `* ${axis}::*`,
    `* ${axis}::.no:limit(1)`,
    `* ${axis}::*:from(2):limit(2)`,
    `* ${axis}::i:limit(1) *`,
    `:any(${axis}::.no)`,
    `:any(${axis}::b:limit(1))`,
    `:is(* ${axis}::.a:limit(2))`,
  ]),
  '* following-sibling::*:from(2)',
  '* ancestor::*:from(2)',
  ...[':last', ':odd *:even', '* *:gt(2) ~ *', ':not(:first)', ':not(.a:last *)', ':is(* :last) *'],
  ...[
    ':has(:last)',
    ':has(:odd)',
    ':has(:eq(-3))',
    ':has(:first b)',
    ':has(> :odd b)',
    ':has(~ :last.no)',
  ],
  ...[':text-is(no)', ':has-text(no)', ':has-text(no) b'],
];

function visitsFrom(root, uncounted, selector, streams) {
  const counter = { visits: 0 };
  const host = countingHost(uncounted, counter);
  const query = queryUnder(host, root, null);
  const entries = liveProgram(selector, { defaultDialect: 'css' }).link(host);
  if (streams) Array.from(entries.stream(query));
  else entries.all(query);
  // The index adds to `visited` what it has skipped.
  return counter.visits + (root === 0 ? 0 : query.visited);
}

/** Counts the visits of one query after another on a new index. */
function indexedVisits(document) {
  const base = hostOf(document);
  const snapshot = takeSnapshot(base, document, Infinity);
  const index = { snapshot, postings: new Postings(snapshot, base.reader) };
  return (selector) => withIndexedHost(base, index, (host) => visitsFrom(0, host, selector, false));
}

function visits(document, route, selector) {
  if (route === 'the index') return indexedVisits(document)(selector);
  return visitsFrom(document, hostOf(document), selector, route === 'the stream');
}

describe.each(Object.keys(TREES))('on a %s tree', (shape) => {
  const [small, large] = [200, 2000].map((size) => parseDocument(TREES[shape](size)));

  test.each(['a walk', 'the stream', 'the index'])('by %s', (route) => {
    const tooSteep = SELECTORS.filter(
      (selector) => visits(large, route, selector) > 13 * visits(small, route, selector),
    );
    expect(tooSteep).toEqual([]);
  });
});

const OVERLAPPING_SETS = [
  ...['div *:eq(1)', 'div > * ~ :last b', ':last .no', ':odd .no', ':gt(0) .no', ':lt(-2).no'],
  ...[':not(:first)', ':not(:odd, :last).no', ':odd:even:eq(-2) .no', '.no:last b', '> * :odd.no'],
  ...['~ :odd.no', '~ :gt(0).no', '~ * ~ :eq(1).no', '~ * :last.no', '~ :not(:eq(1)).no'],
  ...['+ * :odd.no', 'parent::* > :odd.no', ':first :odd.no', ':eq(1) :last ~ :odd.no'],
  ':any(* :odd b):last .no',
].map((path) => `:has(${path})`);

// The outermost elements search by themselves, so these trees must be well past that depth.
test.each(['wide', 'deep', 'comb'])('positions inside :has() on a %s tree', (shape) => {
  const [small, large] = [400, 1600].map((size) => parseDocument(TREES[shape](size)));
  const tooSteep = OVERLAPPING_SETS.filter(
    (selector) => visits(large, 'a walk', selector) > 5.5 * visits(small, 'a walk', selector),
  );
  expect(tooSteep).toEqual([]);
});

test('positions inside :has() stay within a small context, however deep', () => {
  const document = parseDocument(TREES.deep(2000));
  let context = document;
  for (let depth = 0; depth < 1995; depth++) context = context.lastChild;
  for (const selector of OVERLAPPING_SETS) {
    expect(visitsFrom(context, hostOf(document), selector, false)).toBeLessThan(2000);
  }
});

test('the count notices a quadratic search', () => {
  const [small, large] = [50, 500].map((size) => parseDocument(TREES.wide(size)));
  const selector = ':any(following-sibling::*:limit(1000) self::.no)';
  expect(visits(large, 'a walk', selector)).toBeGreaterThan(50 * visits(small, 'a walk', selector));
});

test.each(['ul > li.a', 'p li', ':not(:first-child)'])(
  'matches of %s looks only outwards',
  (selector) => {
    const document = parseDocument(TREES.wide(2000));
    const counter = { visits: 0 };
    const host = countingHost(hostOf(document), counter);
    const element = document.children[0].children[1000];
    liveProgram(selector, { defaultDialect: 'css' })
      .link(host)
      .matches(element, createQuery(host, null, null, element, null));
    expect(counter.visits).toBeLessThan(20);
  },
);

test('the index starts from the rarest list, be it an ancestor’s', () => {
  const document = parseDocument(`${TREES.wide(2000)}<ol id="one"><li class="a rare"></li></ol>`);
  const visitsOf = indexedVisits(document);
  // The lists by class are made after a few queries.
  for (let count = 0; count < 4; count++) visitsOf('.a');
  for (const selector of ['li.a.rare', '#one li', 'ol > *', 'missing li']) {
    expect(visitsOf(selector)).toBeLessThan(20);
  }
});

test.each(['~ li', '~ li, + li', 'following::li', '~ li:first', '~ li:limit(2)'])(
  'the first of %s is found without looking back',
  (selector) => {
    const document = parseDocument(TREES.wide(1000));
    const counter = { visits: 0 };
    const host = countingHost(hostOf(document), counter);
    const query = queryUnder(host, document.children[0].children[900], null);
    const entries = liveProgram(selector, { defaultDialect: 'joyquery' }).link(host);
    expect(entries.stream(query).next().value).toBe(query.origin.next);
    expect(counter.visits).toBeLessThan(50);
  },
);
