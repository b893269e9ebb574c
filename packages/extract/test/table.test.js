import { jest } from '@jest/globals';
import { selectOne } from '@joyquery/runtime';
import fc from 'fast-check';
import { runs } from '../../test-kit/arbitraries.js';
import { ALL_HOSTS, page, parsersFor } from '../../test-kit/documents.js';
import { extractTable } from '../src/index';

const parsers = await parsersFor(...ALL_HOSTS);

/** `#a` is a `th`; `a>2` has a colspan, and `a^2` a rowspan. */
function cell(text) {
  const [, hash, content, colspan, rowspan] = /^(#?)(\w*)(?:>([^^]*))?(?:\^(.*))?$/.exec(text);
  const name = hash ? 'th' : 'td';
  const spans = (colspan ? ` colspan="${colspan}"` : '') + (rowspan ? ` rowspan="${rowspan}"` : '');
  return `<${name}${spans}>${content}</${name}>`;
}
const rows = (...texts) =>
  texts.map((text) => `<tr>${text.split(' ').map(cell).join('')}</tr>`).join('');
const group = (name, ...texts) => `<${name}>${rows(...texts)}</${name}>`;
const tableOf = (host, inner) => selectOne('table', parsers[host](page(`<table>${inner}</table>`)));

const TABLES = {
  'leading th rows': [
    rows('#a #b', '#1 2', '#3 #4'),
    [
      { a: '1', b: '2' },
      { a: '3', b: '4' },
    ],
  ],
  'no header': [rows('1 2'), [{ column_1: '1', column_2: '2' }]],
  'only a header': [rows('#a'), []],
  'no rows': ['<caption>a</caption>', []],
  'a thead of td, and groups out of order': [
    group('tfoot', '3') + group('tbody', '#1') + group('thead', 'a') + group('tbody', '2'),
    [{ a: '1' }, { a: '2' }, { a: '3' }],
  ],
  'an empty thead, and empty rows': [
    `<thead></thead><tr></tr>${rows('#a', '1')}<tr></tr>`,
    [{ a: '1' }],
  ],
  'two header rows': [
    rows('#a^2 #b>2 #', '#c #d #e', '1 2 3 4'),
    [{ a: '1', 'b c': '2', 'b d': '3', e: '4' }],
  ],
  'repeated and missing keys': [
    rows('#a>2 # #a_2 #a', '1 2 3 4 5 6'),
    [{ a: '1', a_3: '2', column_3: '3', a_2: '4', a_4: '5', column_6: '6' }],
  ],
  'a short row and an empty cell': [rows('#a #b #c', '1 '), [{ a: '1', b: '', c: null }]],
  spans: [
    rows('#a #b #c', '1>2^2 2', '3^2', '4'),
    [
      { a: '1', b: '1', c: '2' },
      { a: '1', b: '1', c: '3' },
      { a: '4', b: null, c: '3' },
    ],
  ],
  'spans that end with their group': [
    group('thead', '#a^9 #b') +
      group('tbody', '1^0 2^9', '').replace('<td></td>', '') +
      group('tbody', '3 4'),
    [
      { a: '1', b: '2' },
      { a: '1', b: '2' },
      { a: '3', b: '4' },
    ],
  ],
  'odd spans': [
    rows('#a #b #c #d', '1>0^-1 2>x 3>2px', '4'),
    [
      { a: '1', b: '2', c: '3', d: '3' },
      { a: '4', b: null, c: null, d: null },
    ],
  ],
  'a nested table': [
    `${rows('#a')}<tr><td>1<br/>2<table>${rows('3 4')}</table><style>b{}</style></td></tr>`,
    [{ a: '1 2 3 4' }],
  ],
  'an empty corner': [rows(' #a #b', '#x 1 2'), [{ column_1: 'x', a: '1', b: '2' }]],
  'a corner of two by two, under a title': [
    rows('#t>4', '>2 #a>2', '  #b #c', '#x #y 1 2'),
    [{ t: 'x', t_2: 'y', 't a b': '1', 't a c': '2' }],
  ],
  'a corner that is not empty': [rows('x #a'), [{ column_1: 'x', column_2: 'a' }]],
  'an empty cell under a heading is data': [rows('#a #b', ' #x'), [{ a: '', b: 'x' }]],
  'cells that overlap': [
    rows('a b^2', 'c>2^2', 'd'),
    [
      { column_1: 'a', column_2: 'b', column_3: null },
      { column_1: 'c', column_2: 'b', column_3: null },
      { column_1: 'c', column_2: 'c', column_3: 'd' },
    ],
  ],
  'hidden sort keys, and a hidden row': [
    `<tr><th>a<i hidden="">x</i></th></tr><tr hidden=""><td><span style="color:red; DISPLAY : none">007</span>85%` +
      '<b style="display:none;display:inline">!</b><b style="--display:none">?</b></td></tr>',
    [{ a: '85%!?' }],
  ],
  'headerRows over a thead': [
    group('thead', 'a') + group('tbody', 'b', '1'),
    [{ 'a b': '1' }],
    { headerRows: 2 },
  ],
  'headerRows of 0': [group('thead', '#a'), [{ column_1: 'a' }], { headerRows: 0 }],
  'ignored rows, groups, cells and parts of cells': [
    `<tbody><tr class="x"><td colspan="9">banner</td></tr>${rows('#a #b')}` +
      '<tr class="x"><td rowspan="2">1</td></tr><tr><td>2<sup class="x">[1]</sup></td></tr>' +
      `<tr><td class="x">3</td><td>4</td></tr></tbody><tfoot class="x">${rows('5 6')}</tfoot>`,
    [
      { a: '1', b: '2' },
      { a: '', b: '4' },
    ],
    { ignore: '.x' },
  ],
  'hidden rows, ignored': [
    `${rows('#a')}<tr style="display:none"><td>1</td></tr>${rows('2')}`,
    [{ a: '2' }],
    { ignore: ':hidden' },
  ],
  fields: [
    `${rows('#a')}<tr id="r"><td><i hidden="">7</i><a href="b">1,000</a></td></tr>`,
    [{ a: '1,000', id: 'r', url: 'https://x.test/b', a_2: 1000, key: '7' }],
    { fields: { id: '@id', url: 'a@href', a: 'td | number', key: 'i' }, base: 'https://x.test/' },
  ],
  'the key __proto__': [rows('#__proto__', '1'), [{ ['__proto__']: '1' }]],
};

describe.each(ALL_HOSTS)('on %s', (host) => {
  test.each(Object.entries(TABLES))('%s', (_, [inner, expected, options]) => {
    expect(JSON.stringify(extractTable(tableOf(host, inner), options))).toBe(
      JSON.stringify(expected),
    );
  });
});

test('rows are found inside elements that a lax parser leaves around them', () => {
  const inner = `${rows('#a')}<form>${rows('1')}<div>${rows('2')}</div></form>${rows('3')}`;
  expect(extractTable(tableOf('domhandler', inner))).toEqual([{ a: '1' }, { a: '2' }, { a: '3' }]);
});

test('a colspan stops at 1,000', () => {
  const [row] = extractTable(tableOf('cheerio', rows('1>1000000000')));
  expect(Object.keys(row)).toHaveLength(1000);
});

test('a small table that spans past 10,000,000 slots is refused', () => {
  const table = tableOf('cheerio', rows('1>1000^0 '.repeat(100)) + '<tr></tr>'.repeat(100));
  expect(() => extractTable(table)).toThrow('past the limit of 10,000,000 slots');
});

test('a row past 100,000 columns is refused before its other cells are looked at', () => {
  const table = tableOf('domhandler', rows('1>1000 '.repeat(9000)));
  const cell = table.children[0].children[101];
  const get = jest.fn();
  cell.attribs = new Proxy({}, { get });
  expect(() => extractTable(table)).toThrow('past the limit of 100,000 columns');
  expect(get).not.toHaveBeenCalled();
});

test('columns has the keys in the order of the page, and is not enumerable', () => {
  const table = tableOf('cheerio', rows('#Country #2020 #2019', 'x 1 2'));
  const records = extractTable(table, { fields: { 1: 'td' } });
  expect(records.columns).toEqual(['Country', '2020', '2019', '1']);
  expect(Object.keys(records)).toEqual(['0']);
  expect(extractTable(tableOf('cheerio', rows('#a'))).columns).toEqual(['a']);
});

test('each slot has the earliest cell that covers it', () => {
  const span = fc.integer({ min: 1, max: 4 });
  const grids = fc.array(fc.array(fc.tuple(span, span), { minLength: 1, maxLength: 4 }), {
    maxLength: 7,
  });
  const property = fc.property(grids, (spans) => {
    const grid = spans.map(() => []);
    const texts = spans.map((cells, y) => {
      let x = 0;
      const written = cells.map(([width, height], place) => {
        const name = `c${y}${place}`;
        while (grid[y][x]) x++;
        for (const end = x + width; x < end; x++) {
          for (const line of grid.slice(y, y + height)) line[x] ??= name;
        }
        return `${name}>${width}^${height}`;
      });
      return written.join(' ');
    });
    const length = Math.max(...grid.map((line) => line.length));
    const expected = grid.map((line) => Array.from({ length }, (_, x) => line[x] ?? null));
    expect(extractTable(tableOf('domhandler', rows(...texts))).map(Object.values)).toEqual(
      expected,
    );
  });
  fc.assert(property, runs(200));
});

test('the options are checked', () => {
  const table = tableOf('cheerio', '');
  expect(() => extractTable(table, { headerRows: -1 })).toThrow('must be a whole number, not -1');
  expect(() => extractTable(table, { fields: { a: 'b | c' } })).toThrow(
    'Field "a": Unknown filter',
  );
});

test('a list must hold one table', () => {
  const table = tableOf('cheerio', rows('1'));
  expect(extractTable([table])).toEqual([{ column_1: '1' }]);
  expect(() => extractTable([table, table])).toThrow('Expected one <table>, not a list of 2');
  expect(() => extractTable([])).toThrow('not a list of 0');
});

test('anything but a table is refused', () => {
  const table = tableOf('cheerio', '');
  expect(() => extractTable(table.parent)).toThrow('Expected a <table>, not <body>');
  expect(() => extractTable(parsers.cheerio(''))).toThrow('Expected a <table>, not a document');
  expect(() => extractTable(null)).toThrow('Expected a <table>, not null');
  expect(() => extractTable('table', table)).toThrow('takes an element, not a selector');
});
