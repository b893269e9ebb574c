// The reader as a browser runs it: without Buffer, zlib or a file system.

import { test } from 'node:test';
import { gzipSync } from 'node:zlib';
import { expect } from 'expect';
import { collect, untilFailure } from './kit/feeds.js';

process.getBuiltinModule = undefined;
const { extractFrom, load, selectFrom } = await import('../../../dist/node/read.mjs');

const FEED = '<rss>\r\n<item a="é&amp;">short</item><item>\ufeffa longer text, 😀</item></rss>';

test("Node's modules are not used", async () => {
  await expect(load(new URL(import.meta.url))).rejects.toThrow('There is no file system here');
});

test('gzip is unpacked, and texts are decoded', async () => {
  const records = extractFrom('item', { a: '@a', text: '@textContent' }, gzipSync(FEED));
  expect(await collect(records)).toEqual([
    { a: 'é&', text: 'short' },
    { a: null, text: '\ufeffa longer text, 😀' },
  ]);
});

test('a stray byte is found and located', async () => {
  const bytes = Buffer.concat([Buffer.from('<rss>é<a/>\né'), Buffer.from('\xff</rss>', 'latin1')]);
  await expect(load(bytes, { strict: true })).rejects.toMatchObject({ line: 2, column: 2 });
});

test("damaged gzip is told from a source's failure", async () => {
  const cut = gzipSync(FEED).subarray(0, -8);
  const failure = new Error('lost');
  function* failing() {
    yield cut;
    throw failure;
  }
  expect((await untilFailure(selectFrom('item', cut))).error.message).toMatch('damaged gzip');
  expect((await untilFailure(selectFrom('item', failing()))).error).toBe(failure);
});
