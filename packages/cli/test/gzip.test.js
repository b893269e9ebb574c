import { gzipSync } from 'node:zlib';
import { quietly, refused, searchEach } from './kit/search-each.js';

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

const megabyte = gzipSync(Buffer.alloc(2 ** 20, ' '));
const REFUSED = {
  'cut-short.xml.gz': [packed.subarray(0, -10), 'is damaged gzip: unexpected end of file'],
  'thrice.xml.gz': [gzipSync(gzipSync(packed)), 'is compressed with gzip; unpack it first'],
  // Ten gigabytes, which could not be held.
  'vast.xml.gz': [Buffer.concat(Array(10_000).fill(megabyte)), 'unpacks past the limit of 256 MB'],
};

const cases = Object.entries({ ...READ, ...REFUSED });
const files = Object.fromEntries(cases.map(([name, [bytes]]) => [name, bytes]));
const resultOf = searchEach(files, 'Item');

test.each(Object.entries(READ))('%s is unpacked', (name, [, markup]) => {
  expect(resultOf(name, 'markup')).toEqual(quietly(markup));
});

test.each(Object.entries(REFUSED))('%s is refused', (name, [, message]) => {
  expect(resultOf(name)).toEqual(refused(`${name}: ${message}`));
});
