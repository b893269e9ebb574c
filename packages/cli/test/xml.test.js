import { execFile } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { promisify } from 'node:util';
import { BOM, utf16le } from '../../test-kit/encodings.js';
import { createFolder, printed } from './kit/folder.js';
import { quietly, refused, searchEach } from './kit/search-each.js';

const DECLARATION = '<?xml version="1.0"?>';

describe('XML is recognised', () => {
  const SOURCE = '<Item/>';
  const AS_HTML = '<item></item>';
  const FILES = {
    'extension.xml': [SOURCE, SOURCE],
    'EXTENSION.SVG': [SOURCE, SOURCE],
    'declared.txt': [DECLARATION + SOURCE, SOURCE],
    'declared-in-utf-16': [utf16le(BOM + DECLARATION + SOURCE), SOURCE],
    'declared.html': [DECLARATION + SOURCE, AS_HTML],
    'undeclared.txt': [SOURCE, AS_HTML],
  };
  const cases = Object.entries(FILES);
  const files = Object.fromEntries(cases.map(([name, [source]]) => [name, source]));
  const resultOf = searchEach(files, 'Item');

  test.each(cases)('%s', (name, [, markup]) => {
    expect(resultOf(name, 'markup')).toEqual(quietly(markup));
  });

  test.each([
    ['--xml', SOURCE],
    ['--html', AS_HTML],
  ])('%s overrules the name and the declaration', (flag, markup) => {
    const forced = searchEach(files, flag, 'Item');
    for (const [name] of cases) expect(forced(name, 'markup')).toEqual(quietly(markup));
  });
});

describe('with no name or declaration to go by, the root decides', () => {
  const LINK = '<link>a</link>';
  const ROOTS = ['rss', 'feed', 'urlset', 'sitemapindex', 'opml'];
  const XML = {
    ...Object.fromEntries(ROOTS.map((root) => [root, `<${root}>${LINK}</${root}>`])),
    rdf: `<rdf:RDF xmlns:rdf="urn:r">${LINK}</rdf:RDF>`,
    'prolog.php': `\n<!-- <html> ${'-.'.repeat(900)} --><?a b?><!DOCTYPE rss [<!ENTITY a "<b>">]><rss\n>${LINK}</rss>`,
  };
  const HTML = {
    'named.html': XML.rss,
    'longer-name': `<feed-item>${LINK}</feed-item>`,
    'after-text': `Our ${XML.feed}`,
    'after-doctype': `<!doctype html>${XML.feed}`,
  };
  const resultOf = searchEach({ ...XML, ...HTML }, 'link');

  test.each(Object.keys(XML))('%s is XML', (name) => {
    expect(resultOf(name, 'text')).toEqual(quietly('a'));
  });

  test.each(Object.keys(HTML))('%s is HTML', (name) => {
    expect(resultOf(name, 'text')).toEqual(quietly(''));
  });
});

test('names keep their letter case', () => {
  const input = '<r><Item Id="1"/><item Id="2"/><Item id="3"/></r>';
  expect(createFolder().query(['--xml', '-a', 'Id', 'Item'], { input })).toEqual(printed('1\n'));
});

describe('a match is printed as well-formed XML', () => {
  const FILES = {
    cdata: [
      '<p><![CDATA[a & <b>]]><!-- & --><?go on?></p>',
      '<p>a &amp; &lt;b&gt;<!-- & --><?go on?></p>',
    ],
    attribute: ['<p a="&#10;&quot;"></p>', '<p a="&#10;&quot;"/>'],
    namespaces: [
      '<r xmlns="urn:a" xmlns:x="urn:x" xmlns:unused="urn:u"><p x:a="1" xml:lang="en"><x:b/></p></r>',
      '<p xmlns="urn:a" xmlns:x="urn:x" x:a="1" xml:lang="en"><x:b/></p>',
    ],
    entities: [
      '<!DOCTYPE p [<!ENTITY a "A&#33;"><!ENTITY b "<i>&a;&amp;</i>">]><p t="&a;">x&b;y</p>',
      '<p t="A!">x<i>A!&amp;</i>y</p>',
    ],
    'xhtml-entities': ['<!DOCTYPE p PUBLIC "a" "b.dtd"><p>&eacute;</p>', '<p>é</p>'],
  };
  const cases = Object.entries(FILES);
  const files = Object.fromEntries(cases.map(([name, [source]]) => [name, source]));
  const resultOf = searchEach(files, '--xml', 'p');

  test.each(cases)('%s', (name, [, markup]) => {
    expect(resultOf(name, 'markup')).toEqual(quietly(markup));
  });
});

describe('malformed XML is refused with its line and column', () => {
  const doubling = Array.from({ length: 30 }, (_, n) => `<!ENTITY e${n + 1} "&e${n};&e${n};">`);
  const FILES = {
    'empty.xml': ['', '1:1: malformed XML: document must contain a root element'],
    'mismatched.xml': ['<a>\r\n<b>\r\n  </a>', '3:6: malformed XML: expected </b>'],
    'unclosed.xml': ['<a>\n<b>', '2:3: malformed XML: unclosed tag: b'],
    'unquoted.xml': ['<a b=1/>', '1:6: malformed XML: unquoted attribute value'],
    'mismatched-root.xml': ['<a></b>', '1:7: malformed XML: expected </a>'],
    'cut-short.xml': ['<a>Q&A<![CDATA[', '1:15: malformed XML: unclosed tag: a'],
    'after-repairs.xml': [
      '\n\n <?xml version="1.0"?><a>&\x01&#1;</b>',
      '3:35: malformed XML: expected </a>',
    ],
    'ampersand-in-tag.xml': [
      '<a & b="1"/>',
      '1:4: malformed XML: disallowed character in attribute',
    ],
    'circular.xml': [
      '<!DOCTYPE a [<!ENTITY e "&e;">]>\n<a>&e;</a>',
      '2:6: malformed XML: the entity &e; refers to itself',
    ],
    'expanding.xml': [
      `<!DOCTYPE a [<!ENTITY e0 "x">${doubling.join('')}]>\n<a>&e30;</a>`,
      '2:8: malformed XML: entities expand past the limit',
    ],
    'upper-case': ['<?XML version="1.0"?><a/>', '1:21: malformed XML: '],
    'web-page': [
      `${DECLARATION}\n<html><br></html>`,
      '2:17: malformed XML: expected </br> (if this is a web page, pass --html)',
    ],
  };
  const cases = Object.entries(FILES);
  const resultOf = searchEach(Object.fromEntries(cases.map(([name, [text]]) => [name, text])), '*');

  test.each(cases)('%s', (name, [, message]) => {
    expect(resultOf(name)).toEqual(refused(`${name}:${message}`));
  });
});

test('no entity, doctype or URL is fetched', async () => {
  const requests = [];
  const server = createServer((request, response) => response.end(`${requests.push(request.url)}`));
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const url = `http://127.0.0.1:${server.address().port}`;
  const { path } = createFolder({
    'other.txt': 'from another file',
    'page.html': `<link rel=stylesheet href=${url}/a><p>c<img src=${url}/b><iframe src=${url}/c>`,
    'feed.xml': `<!DOCTYPE p SYSTEM "${url}/dtd" [
      <!ENTITY % more SYSTEM "${url}/more"> %more;
      <!ENTITY far SYSTEM "${url}/far"> <!ENTITY near SYSTEM "other.txt">
    ]><p>a&far;&near;b</p>`,
  });
  // Not a synchronous run, which would keep the server from noting a request.
  const { stdout, stderr } = await promisify(execFile)(
    process.execPath,
    [path('node_modules/.bin/joyquery'), '-t', 'p', 'feed.xml', 'page.html'],
    { cwd: path('.') },
  ).finally(() => server.close());
  expect(stdout).toBe('feed.xml:ab\npage.html:c\n');
  expect(stderr.match(/&\w+; is not fetched/g)).toHaveLength(2);
  expect(requests).toEqual([]);
});
