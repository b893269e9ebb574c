// Input that never ends meets a limit, and input made to cause repeated work does not.

import { test } from 'node:test';
import { gzipSync } from 'node:zlib';
import { expect } from 'expect';
import { extractFrom, load, selectFrom } from '../../../dist/node/read.mjs';
import { collect, untilFailure } from './kit/feeds.js';

function* endless(start, repeated) {
  const chunk = Buffer.from(repeated.repeat(2 ** 16 / repeated.length));
  yield Buffer.from(start);
  for (;;) yield chunk;
}

function* endlessAttributes() {
  yield '<rss ';
  for (let n = 0; ; n++) yield Array.from({ length: 100 }, (_, m) => `a${n}-${m}="" `).join('');
}

const LONG_ITEM = `<item>${'x'.repeat(2000)}</item>`;

for (const [what, selector, source, message] of [
  ['text', 'item', endless('<rss>\n', 'x'), /^2:\d+: a text is past the limit of 256 MB$/],
  ['tag', 'item', endless('<rss>\n<a b="', 'x'), /^2:1: a tag or section is past the limit of 256/],
  ['name', 'item', endless('<rss><', 'a'), /^1:7: .* a name is past the limit of 100000 bytes/],
  ['list of attributes', 'item', endlessAttributes(), /past the limit of 100000 attributes/],
  ['nesting', 'b item', endless('<rss>', '<a>'), /^1:\d+: nests past the limit of 1000000 levels$/],
  [
    'record',
    'rss:has(a) item',
    endless('<rss>', LONG_ITEM),
    /one <rss> is past the limit of 256 MB .*'rss:has\(a\) item' needs all of it$/,
  ],
  [
    'file for a selector that cannot stream',
    'rss > item:last-child',
    endless('<rss>', LONG_ITEM),
    /is past the limit of 256 MB, and ':last-child' needs the whole file$/,
  ],
  ['search for a prefix', 'p|a', endless('<rss>', LONG_ITEM), /does not declare the prefix "p"/],
]) {
  test(`an endless ${what} meets a limit`, async () => {
    await expect(collect(selectFrom(selector, source))).rejects.toThrow(message);
  });
}

test('so does gzip that unpacks to ten gigabytes', async () => {
  const packed = Array(10_000).fill(gzipSync(Buffer.alloc(2 ** 20, ' ')));
  await expect(load(packed)).rejects.toThrow('unpacks past the limit of 256 MB');
});

// Each takes about a second. In quadratic time it would take minutes.
const MANY = 100_000;
const numbered = (make) => Array.from({ length: MANY / 4 }, (_, n) => make(n)).join('');
const inDtd = (subset) => `<!DOCTYPE r [${subset}]><r><a/></r>`;
const DEEP = `<r>${'<a>'.repeat(MANY)}${'</a>'.repeat(MANY)}</r>`;

for (const [what, markup, selector, count] of [
  ['end tags that close nothing', `<r>${'<b>'.repeat(MANY)}${'</c>'.repeat(MANY)}<a/></r>`, 'a', 1],
  ['stray signs', `<r><a b="${'&'.repeat(MANY)}">${'&x&#1]\x01'.repeat(MANY)}</a></r>`, 'a', 1],
  ['attributes', `<r><a${numbered((n) => ` p${n}:a="&amp;" xmlns:p${n}="u"`)}/></r>`, 'a', 1],
  ['distinct names', `<r>${numbered((n) => `<a${n}/><p${n}:a/>`)}<a/></r>`, 'a', 1],
  ['open declarations', inDtd('<!ENTITY (%a'.repeat(MANY)), 'a', 1],
  ['parameter references', inDtd('%'.repeat(MANY) + '%a'.repeat(MANY)), 'a', 1],
  ['spaces in the declaration', `<?xml version="1.0"${' '.repeat(MANY)}?><a/>`, 'a', 1],
  ['levels, for a descendant', DEEP, ':not(b a):is(r a):nth-child(1)', MANY],
  ['levels, for a window', DEEP, 'a a:from(2):limit(1)', MANY - 2],
  ['levels, for content', DEEP, 'a:not(:has(b)):not(:contains(x)) > a', MANY - 1],
]) {
  test(`many ${what} take linear time`, { timeout: 60_000 }, async () => {
    const { found, error } = await untilFailure(selectFrom(selector, markup, { xml: true }));
    expect([found.length, error]).toEqual([count, undefined]);
  });
}

test('so do the fields of records in one another', { timeout: 60_000 }, async () => {
  const records = await collect(
    extractFrom('a', { b: 'b', r: 'ancestor::r@n', t: ':scope' }, DEEP),
  );
  expect(records).toHaveLength(MANY);
});
