import { createFolder, failed, printed } from './kit/folder.js';

const CELLS = [
  '=1+1',
  '@a',
  '-2+3',
  ' +a',
  '\ta',
  '-1,234.5',
  '+1e3',
  '-3.5%',
  '-1,,2',
  '-',
  'a,"b"',
  '"=1"',
  'a\nb',
  '',
];

const { extract, shell } = createFolder({
  'cells.html': CELLS.map((text) => `<p title='${text}'>`).join(''),
  'years.html':
    '<table><tr><th>file<th>2024<tr><td>a<td>1</table><table><tr><th>2023<th>file<tr><td>2<td>b</table>',
  'fewer.html': '<table><tr><th>2023<tr><td>3</table>',
  'other.html': '<table><tr><th>=x<tr><td>4</table>',
  'long.html': `<table>${'<tr><td>some text'.repeat(20_000)}`,
});

const PAGE = 'examples/page.html';
const ITEMS = ['item', '-f', 'by=dc|creator', '-f', 'tags[]=category', 'examples/rss.xml'];

test.each([
  ['jsonl', '{"by":"Ada","tags":["Theft","Pastry"]}\n{"by":null,"tags":[]}\n'],
  ['json', '[\n  {"by":"Ada","tags":["Theft","Pastry"]},\n  {"by":null,"tags":[]}\n]\n'],
  ['csv', 'by,tags\nAda,Theft; Pastry\n,\n'],
  ['tsv', 'by\ttags\nAda\tTheft; Pastry\n\t\n'],
])('--format %s', (format, output) => {
  expect(extract(['--format', format, ...ITEMS])).toEqual(printed(output));
});

test('with several files a record starts with file, and an unreadable one is passed over', () => {
  const { status, stdout } = extract(['--format', 'json', 'h1, p', 'missing', '-', PAGE], {
    input: '<p>a',
  });
  expect(stdout).toMatch(/^\[\n {2}{"file":"\(standard input\)","text":"a"},\n/);
  expect(JSON.parse(stdout).map(({ file }) => file)).toEqual(['(standard input)', PAGE, PAGE]);
  expect(status).toBe(2);
});

test('with no match, CSV is its header and the exit code is 1', () => {
  expect(extract(['--format', 'csv', 'video', PAGE])).toEqual({
    status: 1,
    stdout: 'text\n',
    stderr: '',
  });
});

test.each([
  [
    ['csv'],
    `'=1+1|'@a|'-2+3|' +a|'\ta|"-1,234.5"|+1e3|-3.5%|"'-1,,2"|-|"a,""b"""|"""=1"""|"a|b"|""|`,
  ],
  [['tsv'], `'=1+1|'@a|'-2+3|' +a|' a|-1,234.5|+1e3|-3.5%|'-1,,2|-|a,"b"|"""=1"""|a b||`],
  [['tsv', '--raw-cells'], `=1+1|@a|-2+3| +a| a|-1,234.5|+1e3|-3.5%|-1,,2|-|a,"b"|"=1"|a b||`],
])('text stays text in a spreadsheet: %j', (flags, lines) => {
  const { stdout } = extract(['p', '-f', 't=@title', '--format', ...flags, 'cells.html']);
  expect(stdout.replaceAll('\n', '|')).toBe(`t|${lines}`);
});

describe('--table', () => {
  test('keeps the order of columns, numbers too', () => {
    expect(extract(['--table', 'table', 'years.html'])).toEqual(
      printed('{"file":"a","2024":"1"}\n{"2023":"2","file":"b"}\n'),
    );
  });

  test('puts each value under its own heading', () => {
    const files = ['years.html', 'fewer.html', 'other.html'];
    expect(extract(['--table', '--format', 'csv', 'table', ...files])).toEqual({
      status: 0,
      stdout:
        'file,file_2,2024,2023\nyears.html,a,1,\nyears.html,b,,2\nfewer.html,,,3\n' +
        "\nfile,'=x\nother.html,4\n",
      stderr: expect.stringMatching(
        /^joyquery-extract: warning: other.html: has other columns.*\n$/,
      ),
    });
  });

  test('works in a thread, and ends quietly when the pipe closes', () => {
    const command = 'NODE_OPTIONS=--max-old-space-size=64 joyquery-extract --table table long.html';
    expect(shell(`${command} | head -n 1`)).toEqual(printed('{"column_1":"some text"}\n'));
  });
});

test('the dialect, functions and base reach the fields', () => {
  const flags = [
    '--dialect',
    'css',
    '--functions',
    'examples/functions.mjs',
    '--base',
    'https://x.test/',
  ];
  expect(extract([...flags, 'nav', '-f', 'url=body a:not(:external)@href', PAGE])).toEqual(
    printed('{"url":"https://x.test/cases"}\n'),
  );
});

test.each([
  [
    ['-f', 'a=b', '-f', 'url[]=p >> a@href'],
    'Field "url": Expected a selector, found ">"\n  p >> a@href\n     ^\n',
  ],
  [['-f', 'a[rel=next]'], '-f takes NAME=FIELD'],
  [['-f', 'a=b', '-f', 'a[]=c'], 'the field "a" twice'],
  [['-f', 'a=b | numbr'], 'number'],
  [['--ignore', 'a >> b'], 'a >> b'],
  [['--locale', 'no such'], '--locale takes a tag'],
  [['--header-rows', '1'], '--header-rows needs --table'],
  [['--base', 'example.com'], '--base takes a URL'],
])('%j is refused before any file is read', (args, message) => {
  const result = extract([...args, 'p', 'missing.html']);
  expect(result).toEqual(failed(2, message));
  expect(result.stderr).not.toContain('missing.html');
});
