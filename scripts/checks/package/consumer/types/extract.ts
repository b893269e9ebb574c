import { load } from 'cheerio';
import type { Element } from 'domhandler';
import { extract, extractTable, type Extracted, type Shape } from 'joyquery';
import { typeOf } from './assert.js';

const $ = load('<p></p>');

const record = extract(
  {
    title: 'h1',
    tags: ['.tag'],
    url: { selector: 'a', value: 'href' },
    note: { selector: 'p' },
    cards: [
      {
        selector: '.card',
        value: {
          name: '> h3',
          size: { selector: 'ul', value: (list) => list.children.length },
          images: [{ selector: 'img', value: (image) => image }],
        },
      },
    ],
  },
  $,
  { base: 'https://example.com/' },
);

typeOf(record.title).is<string | null>(true);
typeOf(record.tags).is<string[]>(true);
typeOf(record.url).is<string | null>(true);
typeOf(record.note).is<string | null>(true);
typeOf(record.cards[0].name).is<string | null>(true);
typeOf(record.cards[0].size).is<number | null>(true);
typeOf(record.cards[0].images).is<Element[]>(true);

const frozen = { first: { selector: 'li', value: { links: ['a@href'] } } } as const satisfies Shape;

typeOf(extract(frozen, $.root()[0])).is<{ first: { links: string[] } | null }>(true);
typeOf(extract(frozen, $('ul'))).is<Extracted<typeof frozen>>(true);
typeOf(extractTable($('table'))).is<Record<string, string | null>[]>(true);

const width = (cell: Element & { width: number }) => cell.width;

typeOf(extract({ widths: [{ selector: 'td', value: width }] }, $).widths).is<number[]>(true);

const cleaned = extract(
  {
    price: '.price | number',
    links: ['a@href | url'],
    either: '.count | number || .note::text',
    doubled: { selector: 'b | number', transform: (count) => count * 2 },
    count: { selector: 'i', value: Number },
    label: './b/following-sibling::text()[1]',
  },
  $,
  { locale: 'de', ignore: 'sup' },
);

typeOf(cleaned).is<{
  price: number | null;
  links: string[];
  either: number | string | null;
  doubled: number | null;
  count: number | null;
  label: string | null;
}>(true);

const rows = extractTable($('table'), { headerRows: 2, fields: { year: 'th | number' } });

typeOf(rows[0].year).is<number | null>(true);
typeOf(rows.columns).is<string[] | undefined>(true);

// @ts-expect-error A nested shape goes in `value`.
extract({ card: { name: 'h3' } }, $);
// @ts-expect-error The record has only the fields of the shape.
typeOf(record.missing);
