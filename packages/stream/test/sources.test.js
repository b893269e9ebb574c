import { createReadStream, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Readable } from 'node:stream';
import { pathToFileURL } from 'node:url';
import { gzipSync } from 'node:zlib';
import { extract } from '@joyquery/extract';
import { latin1 } from '../../test-kit/encodings.js';
import { extractFrom, load, selectFrom } from '../src/public';
import { collect, endlessFeed, untilFailure } from './kit/feeds.js';

const FEED = '<rss><item>é</item><item>😀</item></rss>';
const bytes = Buffer.from(FEED);
const folder = mkdtempSync(join(tmpdir(), 'joyquery-read-'));
const path = join(folder, 'a feed.xml.gz');
writeFileSync(path, gzipSync(FEED));
afterAll(() => rmSync(folder, { recursive: true }));

const textsIn = async (...args) =>
  (await collect(selectFrom(...args))).map((one) => one.textContent);
const respond = (body, type, url = '') =>
  Object.defineProperty(new Response(body, { headers: { 'content-type': type } }), 'url', {
    value: url,
  });

test.each(
  Object.entries({
    'a string': () => `<?xml version="1.0" encoding="KOI8-R"?>${FEED}`,
    'a Buffer': () => bytes,
    'an ArrayBuffer': () => new Uint8Array(bytes).buffer,
    'a DataView': () => new DataView(new Uint8Array([0, ...bytes]).buffer, 1),
    'a Blob': () => new Blob([bytes]),
    'a Response': () => new Response(gzipSync(FEED)),
    'a web stream': () => new Blob([bytes]).stream(),
    'a Node stream': () => createReadStream(path, { highWaterMark: 5 }),
    'a Node stream of strings': () => Readable.from(FEED.split('')),
    'a file: URL': () => pathToFileURL(path),
  }),
)('%s is a source', async (_kind, source) => {
  expect(await textsIn('item', source())).toEqual(['é', '😀']);
  expect((await load(source())).documentElement.outerHTML).toBe(FEED);
});

test.each([
  ['https://example.com/a', 'pass await fetch("https://example.com/a")'],
  ['www.example.com/a', 'pass await fetch("https://www.example.com/a")'],
  ['feed.xml', 'pass pathToFileURL("feed.xml")'],
  ['./data/feed', 'pass pathToFileURL('],
  ['C:\\data\\feed', 'pass pathToFileURL('],
  ['file:///a', 'pass new URL('],
  [new URL('https://example.com/'), 'Nothing is fetched'],
  [Promise.resolve(''), 'await it'],
  [undefined, 'The source must be'],
  [[1], 'A chunk of the source must be'],
])('%j is refused with the cure', async (source, message) => {
  await expect(load(source)).rejects.toThrow(message);
});

test('text without tags is a page, and a missing file is an error', async () => {
  expect((await load('and/or, see a.html too')).body.textContent).toBe('and/or, see a.html too');
  await expect(load(pathToFileURL(join(folder, 'none')))).rejects.toThrow('ENOENT');
});

describe('a Response gives', () => {
  test('its media type, and failing that its name', async () => {
    const typeOf = async (...args) => (await load(respond('<p/>', ...args))).contentType;
    expect(await typeOf('application/atom+xml; charset=utf-8')).toBe('application/xml');
    expect(await typeOf('text/html', 'https://example.com/a.xml')).toBe('text/html');
    expect(await typeOf('text/plain', 'https://example.com/a.xml?b')).toBe('application/xml');
    expect(await typeOf('text/plain', 'https://example.xml')).toBe('text/html');
  });

  test('its charset, which overrules the page but not the caller', async () => {
    const response = () =>
      respond(latin1('<meta charset=utf-8><p>\xe4\xe0'), 'text/html;charset="cp1251"');
    expect(await textsIn('p', response())).toEqual(['да']);
    expect(await textsIn('p', response(), { encoding: 'latin1' })).toEqual(['äà']);
  });

  test('its address, for links', async () => {
    const response = (type) => respond('<p><a href="b"/></p>', type, 'https://example.com/a/');
    const shape = { url: 'a@href' };
    expect(extract(shape, await load(response('text/html')))).toEqual({
      url: 'https://example.com/a/b',
    });
    const records = extractFrom('p', shape, response('text/xml'), {
      base: new URL('https://example.org'),
    });
    expect(await collect(records)).toEqual([{ url: 'https://example.org/b' }]);
  });
});

test('a file that names no encoding is not said to be marked', async () => {
  await expect(load(latin1('<rss>\xc3\xa9<a/>\xe9</rss>'), { strict: true })).rejects.toThrow(
    '1:11: malformed XML: bytes that are not UTF-8',
  );
});

test('warnings and errors have a line and a column', async () => {
  const warnings = [];
  await load('<rss>\n a & b</rss>', { onWarning: (warning) => warnings.push(warning) });
  expect(warnings).toEqual([{ line: 2, column: 4, message: expect.stringContaining('a stray &') }]);
  await expect(load('<rss>\n a & b</rss>', { strict: true })).rejects.toMatchObject({
    line: 2,
    column: 4,
    message: '2:4: malformed XML: a stray &',
  });
});

describe.each([1, 7, Infinity])('gzip in chunks of %d gives every match', (size) => {
  const packed = gzipSync(FEED);
  // An extra field, a name, a comment and the header's checksum.
  const fields = Buffer.from('\x02\0\0\0feed.xml\0note\0\0\0');
  const header = packed.subarray(0, 10).with(3, 30);

  test.each([
    ['before a line end', [packed, Buffer.from('\n')], [/what follows the gzip data/]],
    ['before garbage', [packed, Buffer.from('\0<!-- cached -->')], [/what follows the gzip data/]],
    ['before padding', [packed, Buffer.alloc(9)], []],
    ['before a wrong checksum', [packed.with(-5, packed.at(-5) ^ 1)], [/incorrect data check/]],
    ['before a wrong length', [packed.with(-1, 1)], [/incorrect length check/]],
    ['after optional fields', [header, fields, packed.subarray(10)], []],
  ])('%s', async (_kind, parts, expected) => {
    const all = Buffer.concat(parts);
    const chunks = [];
    for (let at = 0; at < all.length; at += size) chunks.push(all.subarray(at, at + size));
    const faults = [];
    const onWarning = (warning) => faults.push(warning);
    const { found, error } = await untilFailure(selectFrom('item', chunks, { onWarning }));
    if (error) faults.push(error);
    expect(found.map(({ textContent }) => textContent)).toEqual(['é', '😀']);
    expect(faults.map(({ message }) => message)).toEqual(
      expected.map((one) => expect.stringMatching(one)),
    );
  });
});

describe('the source is closed', () => {
  test.each(['plain', 'gzipped'])(
    'when the loop is left, and read no further: %s',
    async (form) => {
      const feed = endlessFeed(form === 'gzipped' ? gzipSync : undefined);
      for await (const { n } of extractFrom('item', { n: '@n | number' }, feed.chunks)) {
        await new Promise(setImmediate);
        expect(feed.given).toBeLessThanOrEqual(n + 2);
        if (n === 20) break;
      }
      expect(feed.isClosed).toBe(true);
    },
  );

  test.each([
    ['item:first', ['1']],
    ['channel:first > item:eq(2), item:lt(2)', ['1', '2', '3']],
    ['item:contains(2):limit(2)', ['2', '12']],
    ['(//item)[4]/text()', ['4']],
  ])('when %s can find no more', async (selector, texts) => {
    const feed = endlessFeed();
    expect(await textsIn(selector, feed.chunks)).toEqual(texts);
    expect([feed.given, feed.isClosed]).toEqual([Number(texts.at(-1)), true]);
  });

  test('at a bad selector, a bad field or a callback that throws', async () => {
    const fail = () => JSON.parse('');
    for (const [selector, field] of [
      ['[', 'a'],
      ['item', 'a | x'],
      ['item', { selector: '@n', transform: fail }],
    ]) {
      const stream = Readable.from(endlessFeed().chunks);
      await expect(collect(extractFrom(selector, { field }, stream))).rejects.toThrow();
      expect(stream.destroyed).toBe(true);
    }
  });

  test.each(['item', 'item:last'])('at an abort while %s waits for a chunk', async (selector) => {
    const controller = new AbortController();
    const reason = new Error('enough');
    let isCancelled = false;
    const stream = new ReadableStream(
      {
        start: (queue) => queue.enqueue('<rss><item/>'),
        pull: () => controller.abort(reason),
        cancel: () => (isCancelled = true),
      },
      { highWaterMark: 0 },
    );
    const { found, error } = await untilFailure(
      selectFrom(selector, stream, { signal: controller.signal }),
    );
    expect([found.length, error, isCancelled]).toEqual([selector === 'item' ? 1 : 0, reason, true]);
  });

  test('at an abort between two matches of one chunk', async () => {
    const controller = new AbortController();
    const matches = selectFrom('item', FEED, { signal: controller.signal });
    await matches.next();
    controller.abort();
    await expect(matches.next()).rejects.toBe(controller.signal.reason);
  });
});

describe.each(['url', 'url:not(:last-child)'])(
  '%s gives the complete matches, then the error',
  (selector) => {
    const SITEMAP = '<urlset><url>a</url><url>b</url>\n<url>c';
    const failure = new Error('connection lost');
    async function* failing(chunk) {
      yield chunk;
      throw failure;
    }
    const packed = gzipSync(SITEMAP).subarray(0, -8);

    test.each([
      ['a file that is cut short', () => SITEMAP, { line: 2, column: 6 }],
      [
        'gzip that is cut short',
        () => packed,
        { line: 2, message: expect.stringContaining('gzip') },
      ],
      ['a source that fails', () => failing(SITEMAP), { message: failure.message }],
      ['a source of gzip that fails', () => failing(packed), { message: failure.message }],
    ])('%s', async (_kind, source, expected) => {
      const { found, error } = await untilFailure(selectFrom(selector, source()));
      expect(found.map(({ textContent }) => textContent)).toEqual(['a', 'b']);
      expect(error).toMatchObject(expected);
    });
  },
);
