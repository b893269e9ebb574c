// Large XML files of the kinds that people have, each with the job that is done on it.

import { closeSync, openSync, writeSync } from 'node:fs';

const WORDS = 'oak table with four legs and a drawer made to last in any kitchen or hall'.split(
  ' ',
);
const RUSSIAN = 'дубовый стол с четырьмя ножками и ящиком 木製の机 для любой кухни'.split(' ');

const words = (list, number, count) =>
  Array.from({ length: count }, (_, place) => list[(number + place * 7) % list.length]).join(' ');
const price = (number) => `${(number * 37) % 500}.${String(number % 100).padStart(2, '0')}`;

const item = (list) => (number) => `  <item>
    <title>${words(list, number, 4)} ${number % 5 ? number : `&amp; café ${number}`}</title>
    <link>https://example.com/products/${number}</link>
    <guid isPermaLink="false">sku-${number}</guid>
    <description>${words(list, number, 12)} &lt;b&gt;new&lt;/b&gt; ${words(list, number + 1, 12)}</description>
    <category>${list[number % list.length]}</category>
    <price currency="EUR">${price(number)}</price>
    <pubDate>Mon, ${10 + (number % 19)} Jun 2024 08:00:00 GMT</pubDate>
  </item>\n`;

const paragraph = (number) =>
  `== ${words(WORDS, number, 2)} ==\n${words(WORDS, number, 60)} [[Zürich]] &lt;ref name=&quot;a&quot;/&gt;\n`;

const page = (number) => `  <page>
    <title>Article ${number}</title>
    <id>${number}</id>
    <revision>
      <timestamp>2024-06-${10 + (number % 19)}T08:00:00Z</timestamp>
      <text xml:space="preserve">${paragraph(number).repeat(1 + ((number * 13) % 120))}</text>
    </revision>
  </page>\n`;

const node = (number) =>
  ` <node id="${1e9 + number}" lat="47.${1e6 + number}" lon="8.${2e6 + number}" version="${1 + (number % 9)}"` +
  ` timestamp="2024-06-10T08:00:00Z" changeset="${5e7 + number}" uid="${number % 999}" user="mapper${number % 999}"` +
  (number % 6 ? '/>\n' : '>\n  <tag k="amenity" v="bench"/>\n </node>\n');

const comment = (number, depth) =>
  `<comment id="${number}-${depth}"><author>user${number % 999}</author><body>${words(WORDS, number, 15)}</body>` +
  `${depth < 3 ? comment(number + 1, depth + 1).repeat(1 + (number % 2)) : ''}</comment>\n`;

const RSS = ['<rss version="2.0">\n<channel>\n<title>Shop</title>\n', '</channel>\n</rss>\n'];
const ITEM_FIELDS = { record: 'item', texts: ['title', 'link', 'price'], attributes: [] };

/** A record has the text of the first element of each name in `texts`, and its own `attributes`. */
export const SHAPES = {
  feed: { around: RSS, entry: item(WORDS), ...ITEM_FIELDS },
  'long texts': {
    around: ['<mediawiki xmlns="http://www.mediawiki.org/xml/export-0.11/">\n', '</mediawiki>\n'],
    entry: page,
    record: 'page',
    texts: ['title', 'id', 'timestamp'],
    attributes: [],
  },
  'attributes only': {
    around: ['<osm version="0.6">\n', '</osm>\n'],
    entry: node,
    record: 'node',
    texts: [],
    attributes: ['id', 'lat', 'lon'],
  },
  'nested records': {
    around: ['<thread>\n', '</thread>\n'],
    entry: (number) => comment(number, 0),
    record: 'comment',
    texts: ['author', 'body'],
    attributes: ['id'],
  },
  'mostly not ASCII': { around: RSS, entry: item(RUSSIAN), ...ITEM_FIELDS },
};

/** Writes a piece at a time: a child process starts with its parent's peak memory as its own. */
export function writeShape(path, { around: [start, end], entry }, megabytes) {
  const file = openSync(path, 'w');
  let size = writeSync(file, `<?xml version="1.0" encoding="UTF-8"?>\n${start}`);
  for (let number = 0; size < megabytes * 2 ** 20;) {
    size += writeSync(file, Array.from({ length: 20 }, () => entry(number++)).join(''));
  }
  writeSync(file, end);
  closeSync(file);
}
