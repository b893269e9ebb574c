import { createFolder, printed } from './kit/folder.js';

const { query, extract } = createFolder({
  'page.html': `<article><h3><a href=/a><span>A</span></a></h3><p class=price>free</p></article>
    <article><h3>B</h3><noscript><img src=b.jpg></noscript></article>`,
  'links.html': '<p><a href=/a>A</a><img srcset="https://example.com/b.jpg 2x">',
  'table.html': '<table><tr><th>a<tr><td><b>1</b><tr><td>2</table>',
});

const lines = (...texts) => `${texts.join('\n')}\n`;

test('--why counts each step of each file, and offers a cure', () => {
  expect(query(['--why', '--json', 'article > h3 > span', 'page.html', 'table.html'])).toEqual({
    status: 1,
    stderr: '',
    stdout: lines(
      'page.html:',
      '     2  article',
      '     2  > h3',
      '     0  > span',
      '        The step fits 1 element deeper than the children. Try: article > h3 span',
      'table.html:',
      '     0  article',
      "        The document's commonest elements are <tr>, <td>, <html>, <head>, <body> and 4 more.",
    ),
  });
});

test('it names the flag for another dialect', () => {
  expect(query(['--why', 'article:has(p)', 'page.html']).stdout).toContain('Try: --dialect css\n');
});

test('it counts the attribute of --attr', () => {
  expect(query(['--why', '--attr', 'src', '//h3/a', 'page.html']).stdout).toBe(
    lines(
      '     2  //h3',
      '     1  /a',
      '     0  @src',
      '        The elements have only these attributes: href.',
    ),
  );
});

test('it counts the records that have each field, and diagnoses a field that none has', () => {
  const fields = ['title=h3', 'url=a@href', 'price=.prize || .price | number', 'image=img@src'];
  const args = ['--why', '--format', 'csv', 'article', ...fields.flatMap((one) => ['-f', one])];
  expect(extract([...args, 'page.html'])).toEqual(
    printed(
      lines(
        '     2  article',
        'title: 2 of 2 records',
        'url: 1 of 2 records',
        'price: 0 of 2 records',
        '     0  .prize',
        '        The document has no .prize, but it has .price. Try: .price',
        '     1  .price',
        '        The filter number gives null for "free".',
        'image: 0 of 2 records',
        '     0  img',
        '        The step fits 1 element inside <noscript>, which is text to a browser that runs scripts.',
      ),
    ),
  );
});

test('with --table, the records are the rows', () => {
  expect(extract(['--why', '--table', 'table', '-f', 'bold=b', 'table.html'])).toEqual(
    printed(lines('     1  table', 'bold: 1 of 2 records')),
  );
});

test('it names the filter that gives null, and what a URL lacks', () => {
  const fields = ['a=a@href | url', 'b[]=a | url', 'c=img | srcset', 'd=a | re("A") | number'];
  const { stdout } = extract(['--why', 'p', ...fields.flatMap((one) => ['-f', one]), 'links.html']);
  const needsBase = 'A relative URL needs the address of the page: pass --base URL.';
  expect(stdout.match(/(?<=^ {8}).+/gm)).toEqual([
    'The filter url gives null for "/a".',
    needsBase,
    'The filter url gives null for "A".',
    'It reads the text, not an attribute. Try: a@href | url',
    needsBase,
    'The filter srcset gives null for "".',
    'It reads the text, not an attribute. Try: img@srcset | srcset',
    'The filter number gives null for "A".',
  ]);
});

test("it says so when a field repeats the record's selector", () => {
  expect(extract(['--why', 'article', '-f', 's=article h3', 'page.html']).stdout).toContain(
    'A field is relative to its record, and article is the record itself. Try: h3\n',
  );
});
