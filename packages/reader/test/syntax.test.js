import { BOM, utf16le } from '../../test-kit/encodings.js';
import { quietly, read, warned } from './kit/read.js';

const DECLARATION = '<?xml version="1.0"?>';

describe('XML is recognised', () => {
  const SOURCE = '<B/>';
  const AS_HTML = '<b></b>';
  const FILES = {
    'extension.xml': [SOURCE, SOURCE],
    'EXTENSION.SVG': [SOURCE, SOURCE],
    'declared.txt': [DECLARATION + SOURCE, SOURCE],
    'declared-in-utf-16': [utf16le(BOM + DECLARATION + SOURCE), SOURCE],
    'declared.html': [DECLARATION + SOURCE, AS_HTML],
    'undeclared.txt': [SOURCE, AS_HTML],
  };

  test.each(Object.entries(FILES))('%s, unless the caller says', async (name, [source, markup]) => {
    const markupAs = (syntax) => read(source, 'B', 'outerHTML', { name, syntax });
    expect(await markupAs(undefined)).toEqual(quietly(markup));
    expect(await markupAs('xml')).toEqual(quietly(SOURCE));
    expect(await markupAs('html')).toEqual(quietly(AS_HTML));
  });
});

describe('with no name or declaration to go by, the first element decides', () => {
  const LINK = '<link>a</link>';
  const around = (name) => `<${name}>${LINK}</${name}>`;
  const linksIn = (source, name) => read(source, 'link', 'textContent', { name });

  test.each([
    ...['rss', 'feed', 'urlset', 'products', 'Élément', '_a'].map(around),
    `<SOAP-ENV:Envelope xmlns:SOAP-ENV="urn:s">${LINK}</SOAP-ENV:Envelope>`,
    `\n<!-- <html> ${'-.'.repeat(300)} --><?a b?><!DOCTYPE rss [<!ENTITY a "<b>">]><rss\n>${LINK}</rss>`,
  ])('case %# is XML', async (source) => {
    expect(await linksIn(source)).toEqual(quietly('a'));
  });

  test.each([
    ...['div', 'CENTER', 'feed-item', 'linearGradient', 'mfrac'].map(around),
    `Our ${around('feed')}`,
    `<!doctype html>${around('feed')}`,
  ])('%j is HTML', async (source) => {
    expect(await linksIn(source)).toEqual(quietly(''));
  });

  test('it may have several roots', async () => {
    const source = `${around('item')}\n<!-- and -->${around('title')}\r\n${LINK}\n`;
    expect(await linksIn(source)).toEqual(quietly('a', 'a', 'a'));
    expect(await linksIn(around('feed').repeat(2))).toEqual(quietly('a', 'a'));
  });

  test.each([
    [`${around('rss')}<script>a && b</script>`, undefined],
    [`${around('item')} 0.2 s`, undefined],
    [around('item').repeat(2), 'named.xml'],
    [DECLARATION + around('item').repeat(2), undefined],
  ])('but what follows the root in %j is left out', async (source, name) => {
    expect(await linksIn(source, name)).toEqual(warned('a', 'repaired XML'));
  });

  test('HTML that starts with a part of a table keeps it', async () => {
    expect(await read('<td>a</td>\n<td>b', 'td', 'textContent')).toEqual(quietly('a', 'b'));
  });
});
