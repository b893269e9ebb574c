import { join } from 'node:path';
import { ROOT } from '../../test-kit/paths.js';
import { readFiles } from '../../test-kit/conformance-files.js';
import { createFolder, printed } from './kit/folder.js';
import { quietly, searchEach } from './kit/search-each.js';

const { query } = createFolder();

describe('the tree is that of a browser', () => {
  /** By file name: the source, and the body's inner markup where that is not the same. */
  const BODIES = {
    empty: [''],
    'implied-tbody': [
      '<table><tr><td>a</table>',
      '<table><tbody><tr><td>a</td></tr></tbody></table>',
    ],
    unclosed: ['<ul><li>a<li>b</ul><p>c<p>d', '<ul><li>a</li><li>b</li></ul><p>c</p><p>d</p>'],
    'upper-case': ['<DIV CLASS=A>b</DIV>', '<div class="A">b</div>'],
    misnested: ['<b>a<p>b</b>c</p>', '<b>a</b><p><b>b</b>c</p>'],
    'foster-parented': ['a<table>b<i>c</i></table>', 'ab<i>c</i><table></table>'],
    'repeated-attribute': ['<p id=a id=b>', '<p id="a"></p>'],
    void: ['<br/><img src=a><div/>b', '<br><img src="a"><div>b</div>'],
    references: [
      '<p title="&quot;&eacute;">&lt;&nbsp;&amp',
      '<p title="&quot;é">&lt;&nbsp;&amp;</p>',
    ],
    'raw-text': ['<br><script>a < b && c</script><noscript><p></noscript><!-- & -->'],
    template: ['<br><template><td>a</td></template>'],
    'shadow-root': [
      '<x-a><template shadowrootmode=open><p></template><template shadowrootmode=open></template>',
      '<x-a><template shadowrootmode="open"></template></x-a>',
    ],
    'no-shadow-host': ['<ul><template shadowrootmode="open"></template></ul>'],
    rows: [
      '<tr><td>a</td></tr>\n<tr></tr>',
      '<table><tbody><tr><td>a</td></tr>\n<tr></tr></tbody></table>',
    ],
    cells: [
      '\n<!-- c --><TH id=a>b<td>c',
      '<table>\n<!-- c --><tbody><tr><th id="a">b</th><td>c</td></tr></tbody></table>',
    ],
    caption: ['<caption>a</caption>', '<table><caption>a</caption></table>'],
    'not-a-table-part': ['<track><td>a', '<track>a'],
    'cell-in-a-page': ['<!DOCTYPE html><td>a', 'a'],
    svg: [
      '<SVG VIEWBOX=0><clippath/><a href=a xlink:href=b /></SVG>',
      '<svg viewBox="0"><clipPath></clipPath><a href="a" xlink:href="b"></a></svg>',
    ],
  };
  const cases = Object.entries(BODIES);
  const sources = Object.fromEntries(cases.map(([name, [source]]) => [name, source]));
  const resultOf = searchEach(sources, 'html > body');

  test.each(cases)('%s', (name, [source, inner = source]) => {
    expect(resultOf(name, 'markup')).toEqual(quietly(`<body>${inner}</body>`));
  });
});

test("a selector from a browser's developer tools finds its element", () => {
  const selector = 'body > table > tbody > tr:nth-child(3) > td.clue';
  expect(query(['-t', selector, 'examples/page.html'])).toEqual(printed('Crumbs\n'));
});

test('a class ignores letter case in quirks mode only', () => {
  const page = '<P CLASS=Clue>a';
  const resultOf = searchEach({ quirks: page, standard: `<!DOCTYPE html>${page}` }, 'P.clue');
  expect(resultOf('quirks', 'text')).toEqual(quietly('a'));
  expect(resultOf('standard', 'text')).toEqual(quietly());
});

test('no script runs, and templates and <noscript> hold no matches', () => {
  const input = `<p></p><script>document.write('<p>')</script>
    <template><p></p></template><noscript><p></p></noscript>`;
  expect(query(['-c', 'p'], { input })).toEqual(printed('1\n'));
});

const conformance = readFiles(join(ROOT, '../shared/conformance'));

(conformance ? test : test.skip)('each conformance document gives its recorded tree', () => {
  const documents = Object.entries(conformance).flatMap(([file, { documents }]) =>
    documents
      .map((document, place) => ({ ...document, name: `${file}-${place}.html` }))
      .filter(({ type }) => type === 'text/html'),
  );
  const byName = (valueOf) => Object.fromEntries(documents.map((one) => [one.name, valueOf(one)]));
  const resultOf = searchEach(
    byName(({ markup }) => markup),
    '*',
  );
  expect(documents).not.toHaveLength(0);
  expect(byName(({ name }) => resultOf(name, 'name').found.join(' ').toLowerCase())).toEqual(
    byName(({ names }) => names),
  );
});
