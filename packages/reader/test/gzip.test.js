import { gzipSync } from 'node:zlib';
import { quietly, read, refused } from './kit/read.js';

const SOURCE = '<Item/>';
const packed = gzipSync(SOURCE);

/** By file name: the bytes, and the markup that shows which syntax they were read in. */
const READ = {
  'sitemap.xml.gz': [packed, SOURCE],
  'image.svgz': [packed, SOURCE],
  'page.html.gz': [gzipSync(`<?xml version="1.0"?>${SOURCE}`), '<item></item>'],
  'no-extension': [gzipSync(`<urlset>${SOURCE}</urlset>`), SOURCE],
  'twice.xml.gz': [gzipSync(packed), SOURCE],
  'two-members.xml.gz': [Buffer.concat([gzipSync('<It'), gzipSync('em/>')]), SOURCE],
  'padded.xml.gz': [Buffer.concat([packed, Buffer.alloc(100)]), SOURCE],
  'already-unpacked.xml.gz': [SOURCE, SOURCE],
};

const REFUSED = {
  'cut-short.xml.gz': [packed.subarray(0, -10), 'is damaged gzip: unexpected end of file'],
  'thrice.xml.gz': [gzipSync(gzipSync(packed)), 'is compressed with gzip; unpack it first'],
  'wrong-checksum.xml.gz': [packed.with(-5, packed.at(-5) ^ 1), 'is damaged gzip: incorrect data'],
};

test.each(Object.entries(READ))('%s is unpacked', async (name, [bytes, markup]) => {
  expect(await read(bytes, 'Item', 'outerHTML', { name })).toEqual(quietly(markup));
});

test.each(Object.entries(REFUSED))('%s is refused', async (name, [bytes, message]) => {
  expect(await read(bytes, 'Item', 'outerHTML', { name })).toEqual(refused(message));
});
