// Run by memory.check.js under a small heap: node --expose-gc memory-scenarios.js NAME
// Prints what the scenario gives, and the most megabytes that were alive when it looked.

import { setImmediate } from 'node:timers/promises';
import { gzipSync } from 'node:zlib';
import { extractFrom, selectFrom } from '../../../../dist/node/read.mjs';

const ITEMS = 100_000;
const ITEMS_PER_CHUNK = 100;
const FILLER = 'some text that nobody wants, é '.repeat(20);

const item = (n) =>
  `<item n="${n}" url="https://example.com/items/${n}"><title>The title of item ${n}</title>` +
  `<more${n % 5000}>${FILLER}</more${n % 5000}></item>`;

/** 70 MB. Each chunk is a group of its own, so that a kept match has an ancestor from there too. */
async function* feed(encode = Buffer.from, failure) {
  yield encode('<rss>');
  for (let first = 0; first < ITEMS; first += ITEMS_PER_CHUNK) {
    const items = Array.from({ length: ITEMS_PER_CHUNK }, (_, place) => item(first + place));
    yield encode(`<group name="the group that starts at ${first}">${items.join('')}</group>`);
  }
  if (failure) throw failure;
  yield encode('</rss>');
}

let peak = 0;

async function look() {
  globalThis.gc();
  // Buffers are freed after the collection that finds them dead.
  await setImmediate();
  globalThis.gc();
  const { heapUsed, external } = process.memoryUsage();
  peak = Math.max(peak, (heapUsed + external) / 2 ** 20);
}

/** Keeps one result in `every`, and looks at the memory now and then. */
async function consume(results, every = Infinity, onResult) {
  const kept = [];
  let count = 0;
  let error;
  try {
    for await (const result of results) {
      if (++count % every === every / 2) kept.push(result);
      if (count % 20_000 === 1) await look();
      await onResult?.(count);
    }
  } catch (thrown) {
    error = thrown.message;
  }
  await look();
  return { count, kept: kept.length, error };
}

const SHAPE = { title: 'title', url: '@url', group: 'parent::*@name' };

const SCENARIOS = {
  'dropped matches': () => consume(selectFrom('group:gt(0) > item:nth-of-type(odd)', feed())),
  'kept matches': () => consume(selectFrom('item', feed()), ITEMS_PER_CHUNK),
  'kept parts of records': () =>
    consume(selectFrom('group:has(item) title', feed()), ITEMS_PER_CHUNK),
  'kept records': () => consume(extractFrom('item', SHAPE, feed()), ITEMS_PER_CHUNK),
  'a slow consumer of gzip': () =>
    consume(
      selectFrom(
        'item',
        feed((text) => gzipSync(text, { level: 1 })),
      ),
      Infinity,
      (count) => count < 100 && new Promise((resolve) => setTimeout(resolve, 5)),
    ),
  'an abort'() {
    const controller = new AbortController();
    const records = extractFrom('item', SHAPE, feed(), { signal: controller.signal });
    return consume(
      records,
      Infinity,
      (count) => count === 40_050 && controller.abort(new Error('stop')),
    );
  },
  'a source that fails': () => consume(selectFrom('title', feed(undefined, new Error('lost')))),
};

console.log(JSON.stringify({ ...(await SCENARIOS[process.argv[2]]()), peak }));
