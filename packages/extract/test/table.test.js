import { selectOne } from '@joyquery/runtime';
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
  'the key __proto__': [rows('#__proto__', '1'), [{ ['__proto__']: '1' }]],
};

describe.each(ALL_HOSTS)('on %s', (host) => {
  test.each(Object.entries(TABLES))('%s', (_, [inner, expected]) => {
    expect(JSON.stringify(extractTable(tableOf(host, inner)))).toBe(JSON.stringify(expected));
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
});
