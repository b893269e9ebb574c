// The flags of joyquery-extract that shape values, and how values are printed.

import { cellOf } from '../src/extract/delimited';
import { createFolder, printed } from './kit/folder.js';

const { extract } = createFolder({
  'shop.html': `<div class=card><h3>Tea <small>new</small></h3><p class=price>1.299 €</p>
      <b>SKU:</b> T-1 <img data-src=tea.jpg src=blank.gif><i>a</i><i>b</i></div>
    <div class=card><h3>Cup</h3><p class=price>−4,50 €</p><img src=cup.jpg></div>
    <script type="application/ld+json">{"name": "=Tea", "tags": [{"id": 1}, null, 2]}</script>`,
  'table.html': `<table><tr><td>Country<td colspan=2>Year<tr><td><td>2020<td>2019
    <tr><td><a href=/no>Norway</a><sup>[1]</sup><td><span hidden>007</span>-3.5%<td>85%
    <tr class=total><td>All<td>1<td>2</table>`,
  'plain.html': '<div class=card><h3>Pot</h3><u>sold</u></div>',
});

test('filters, alternatives, --base and --locale', () => {
  const fields = [
    'name=h3::text',
    'price=.price | number',
    'sku=b:text-is(SKU:)::next-text',
    'image=img@data-src | url || img@src',
  ].flatMap((field) => ['-f', field]);
  const flags = ['--base', 'https://example.com/', '--locale', 'de_DE'];
  expect(extract(['.card', ...fields, ...flags, 'shop.html'])).toEqual(
    printed(
      '{"name":"Tea","price":1299,"sku":"T-1","image":"https://example.com/tea.jpg"}\n' +
        '{"name":"Cup","price":-4.5,"sku":null,"image":"https://example.com/cup.jpg"}\n',
    ),
  );
});

test('in CSV an object is JSON, a list is joined, and what a filter gives stays text', () => {
  const fields = ['-f', '2=:scope | json', '-f', '1=:scope | re("=Tea")', '-f', 'i[]=preceding::i'];
  expect(extract(['script', ...fields, '--join', '', '--format', 'csv', 'shop.html'])).toEqual(
    printed(`2,1,i\n"{""name"":""=Tea"",""tags"":[{""id"":1},null,2]}",'=Tea,ab\n`),
  );
});

test('--table takes --header-rows, --ignore and -f', () => {
  const flags = ['--header-rows', '2', '--ignore', 'sup, .total', '-f', 'url=a@href'];
  expect(extract(['--table', 'table', ...flags, '--format', 'csv', 'table.html'])).toEqual(
    printed('Country,Year 2020,Year 2019,url\nNorway,-3.5%,85%,/no\n'),
  );
});

test('one note names the fields that no record of any file had', () => {
  const fields = ['-f', 'a=.prize', '-f', 'b=u', '-f', 'c=img@src', '-f', 'd[]=em'];
  const { status, stderr } = extract(['.card', ...fields, '--jobs=2', 'shop.html', 'plain.html']);
  expect({ status, stderr }).toEqual({
    status: 0,
    stderr: 'joyquery-extract: note: no record has the fields "a", "d"; to see why, pass --why\n',
  });
});

describe('a cell', () => {
  const TSV = { format: 'tsv', hasRawCells: false, listSeparator: '; ' };

  test.each([
    [-4.5, '-4.5'],
    [-1e21, '-1e+21'],
    [NaN, ''],
    [false, 'false'],
    ['+12 %', '+12 %'],
    ['-5%+A1', "'-5%+A1"],
    [[-1, -2], "'-1; -2"],
    [[{ a: 1 }, null, [2]], '{"a":1}; ; [2]'],
  ])('of %j is %j', (value, cell) => expect(cellOf(value, TSV)).toBe(cell));

  test('of 10 MB that is nearly a number overflows no stack', () => {
    const number = `-1${',1'.repeat(5_000_000)}`;
    expect(cellOf(`${number}x`, TSV).slice(0, 3)).toBe("'-1");
    expect(cellOf(number, TSV).slice(0, 3)).toBe('-1,');
  });
});
