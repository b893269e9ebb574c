// Compiled by types.check.js, never run.

import { load } from 'cheerio';
import { extract, extractTable, type Extracted, type Shape, type TableOptions } from '../src/index';

type Same<A, B> =
  (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
declare function typeOf<Actual>(value: Actual): {
  is<Expected>(same: Same<Actual, Expected>): void;
};

const $ = load('');
export const paragraph = $('p')[0];

const texts = extract(
  {
    own: 'h3::text',
    price: '.price | number',
    prices: ['.price | re("(\\d+) EUR") | number'],
    digits: '.price | number | re("\\d")',
    data: 'script | json',
    image: 'img@data-src | url || img@src',
    either: '.sale | number || .price | number ',
    mixed: '.sale | number || .note',
    quoted: 'p | re("a||b") | number',
    prefixed: 'svg|number',
    path: './a/@href',
    counted: 'xpath=count(li)',
    parsed: '//b | number',
  },
  $,
);
typeOf(texts).is<{
  own: string | null;
  price: number | null;
  prices: number[];
  digits: string | null;
  data: unknown;
  image: string | null;
  either: number | null;
  mixed: number | string | null;
  quoted: number | null;
  prefixed: string | null;
  path: string | null;
  counted: string | number | boolean | null;
  parsed: number | null;
}>(true);

const described = extract(
  {
    count: { selector: 'b@data-n', value: Number },
    name: { selector: 'b | number', value: String },
    size: { selector: 'b | number', value: 'data-size' },
    words: { selector: 'p', transform: (text) => text.split(' ') },
    fixed: [{ selector: 'p | number', transform: (price) => price.toFixed(2) }],
    half: { selector: 'p', value: Number, transform: (count) => [count] },
    day: { selector: 'time', transform: (text: string) => new Date(text) },
    elements: [{ selector: 'p', value: (element) => element }],
    transform: 'g@transform',
    cards: [
      {
        selector: '.card',
        value: { price: { selector: 'b | number', transform: (price) => [price] } },
      },
    ],
    totals: [{ selector: 'tr', value: { sum: 'td | number' }, transform: (row) => row.sum }],
  },
  $,
);
typeOf(described).is<{
  count: number | null;
  name: string | null;
  size: number | null;
  words: string[] | null;
  fixed: string[];
  half: number[] | null;
  day: Date | null;
  elements: (typeof paragraph)[];
  transform: string | null;
  cards: { price: number[] | null }[];
  totals: (number | null)[];
}>(true);

const card = { price: '.price | number', tags: ['.tag'] } as const satisfies Shape;
typeOf(extract({ cards: [{ selector: '.card', value: card }] }).cards).is<
  { price: number | null; tags: string[] }[]
>(true);

export const wrapped = <S extends Shape>(shape: S): Extracted<S> => extract(shape, document);
typeOf(extract<typeof card, Document>(card, document).price).is<number | null>(true);

const rows = extractTable($('table'), {
  headerRows: 2,
  ignore: 'sup',
  fields: { year: { selector: 'td | number', transform: (year) => [year] }, url: 'a@href' },
});
typeOf(rows[0].year).is<number[] | null>(true);
typeOf(rows[0].Film).is<string | null>(true);
typeOf(rows.columns).is<string[] | undefined>(true);
typeOf(extractTable($('table'), { headerRows: 1 })[0]).is<Record<string, string | null>>(true);
export const withOptions = (options: TableOptions) => extractTable(document.body, options);

// @ts-expect-error A number has no `split`.
extract({ price: { selector: 'b | number', transform: (price) => price.split(' ') } }, $);
// @ts-expect-error `transform` is a function.
extract({ price: { selector: 'b', transform: 'trim' } }, $);
// @ts-expect-error A nested shape goes in `value`.
extract({ card: { name: 'h3' } }, $);
