// Files as people have them, from end to end. The reader's own tests go into each kind.

import { createFolder, printed } from './kit/folder.js';
import { quietly, searchEach } from './kit/search-each.js';

const utf32 = (text) =>
  Buffer.from(Uint32Array.from(`\ufeff${text}`, (character) => character.codePointAt(0)).buffer);

const resultOf = searchEach(
  {
    'break.xml': '<rss><item><description>a<br>b</description></item><item>c</item></rss>',
    'enclosure.xml': '<rss><item>a<enclosure url="u"></item><item>b</item></rss>',
    'cut.xml': '<urlset><url><loc>a</loc></url><url><loc>b</loc></url><url><loc>c',
    'charset.html': '<meta http-equiv="Content-Type" content="text/html; charset="><item>a',
    'unicode.xml': '<?xml version="1.0" encoding="unicode"?><item>a</item>',
    'latin.html': Buffer.from('<?xml version="1.0" encoding="latin-1"?><item>é', 'latin1'),
    'utf-32.xml': utf32('<item>é😀</item>'),
    'default.xml': '<!DOCTYPE a [<!ATTLIST a kind CDATA "plain">]><a>b</a>',
    'quote.xml': `<!DOCTYPE r [<!ENTITY n "O'Brien"><!ENTITY m "<a k='&n;'/>">]><r>&m;</r>`,
    'comments.xml': `<!DOCTYPE r [<!ENTITY e "${'<!--'.repeat(100_000)}">]><r>&e;</r>`,
    'frameset.html': '<frameset>a b c</frameset>',
    'col.html': '<template><col>a b c</template>',
    'svg.html': '<svg><template><g>a</g></template></svg>',
  },
  'item, url, a[kind=plain], a[k], frameset, head > template, g',
);

test.each([
  ['break.xml', ['ab', 'c'], 'warning: break.xml'],
  ['enclosure.xml', ['a', 'b'], 'warning: enclosure.xml'],
  ['cut.xml', ['a', 'b'], /^cut.xml:1:\d+: /],
  ['comments.xml', [], /^comments.xml:1:\d+: /],
])('%s gives %j, and one message', (name, found, message) => {
  expect(resultOf(name, 'text')).toEqual({ found, reports: [expect.stringMatching(message)] });
});

test.each([
  ['charset.html', 'a'],
  ['unicode.xml', 'a'],
  ['latin.html', 'é'],
  ['utf-32.xml', 'é😀'],
])('%s is read in spite of its encoding', (name, text) => {
  expect(resultOf(name, 'text').found).toEqual([text]);
});

test.each([
  ['default.xml', '<a kind="plain">b</a>'],
  ['quote.xml', `<a k="O'Brien"/>`],
  ['frameset.html', '<frameset>  </frameset>'],
  ['col.html', '<template><col>  </template>'],
  ['svg.html', '<g>a</g>'],
])('%s gives %s', (name, markup) => {
  expect(resultOf(name, 'markup')).toEqual(quietly(markup));
});

describe('standard input', () => {
  const { query, shell } = createFolder({
    'rss.xml': '<rss><item><link>a</link></item><item><link>b</link></item></rss>',
  });

  test('is XML if its first element is none of HTML', () => {
    const input = '<products><product><link>u</link><price/><sku>1</sku></product></products>';
    expect(query(['-t', 'link, price'], { input })).toEqual(printed('u\n\n'));
  });

  test.each([
    ['<noindex><a id="b" href=x>a</a></noindex>', 'a\n'],
    ['<feed k=" b=c"><link>a</link></feed>', 'a\n'],
    ['<feed><link><![CDATA[<a href=x>]]></link></feed>', '<a href=x>\n'],
  ])('is HTML only if it opens with a value that has no quotes: %s', (input, text) => {
    expect(query(['-t', 'a, link'], { input })).toEqual(printed(text));
  });

  test('that was taken for XML and is none gets the cure', () => {
    const input = '<noindex><b></b><a href=x>a</a></noindex>';
    expect(query(['a'], { input }).stderr).toContain('pass --html');
    expect(query(['--html', '-t', 'a'], { input })).toEqual(printed('a\n'));
  });

  test("may be another command's output", () => {
    expect(shell('joyquery item rss.xml | joyquery -t link')).toEqual(printed('a\nb\n'));
  });
});
