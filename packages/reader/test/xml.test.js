import { once } from 'node:events';
import { createServer } from 'node:http';
import { quietly, read, readOnce, refused, warned } from './kit/read.js';

const readP = (source) => read(source, 'p', 'outerHTML', { syntax: 'xml' });
const withDtd = (subset, content) => `<!DOCTYPE p [${subset}]>${content}`;

describe('a match is printed as well-formed XML', () => {
  test.each([
    [
      '<p><![CDATA[a & <b>]]><!-- & --><?go on?></p>',
      '<p>a &amp; &lt;b&gt;<!-- & --><?go on?></p>',
    ],
    ['<p a="&#10;&quot;" B=\'\t\r\n"\'></p>', '<p a="&#10;&quot;" B="  &quot;"/>'],
    ['<p>a\r\nb\rc&#13;&#x1F600;]]</p>', '<p>a\nb\nc&#13;😀]]</p>'],
    [
      '<r xmlns="urn:a" xmlns:x="urn:x" xmlns:unused="urn:u"><p x:a="1" xml:lang="en"><x:b/></p></r>',
      '<p xmlns="urn:a" xmlns:x="urn:x" x:a="1" xml:lang="en"><x:b/></p>',
    ],
    [
      '<p xmlns="http://www.w3.org/1999/xhtml"><template><p/></template></p>',
      '<p xmlns="http://www.w3.org/1999/xhtml"><template><p/></template></p>',
    ],
    ['<!DOCTYPE p PUBLIC "a" "b.dtd"><p>&eacute;</p>', '<p>é</p>'],
  ])('%j', async (source, markup) => {
    expect(await readP(source)).toEqual(quietly(markup));
  });
});

describe('the internal DTD applies', () => {
  test.each([
    [
      '<!ENTITY a "A&#33;"><!ENTITY b "<i>&a;&amp;</i>">',
      '<p t="&a;">x&b;y</p>',
      '<p t="A!">x<i>A!&amp;</i>y</p>',
    ],
    [`<!ENTITY n "O'Brien"><!ENTITY m "<a k='&n;'/>">`, '<p>&m;</p>', `<p><a k="O'Brien"/></p>`],
    [`<!ENTITY n "x' y='z"><!ENTITY m "<a k='&n;'/>">`, '<p>&m;</p>', `<p><a k="x' y='z"/></p>`],
    ['<!ENTITY a "1"><!ENTITY a "2"><!ENTITY lt "3">', '<p>&a;&lt;</p>', '<p>1&lt;</p>'],
    ['<!ENTITY a "&#38;#60;&#13;&#10;">', '<p b="&a;">&a;</p>', '<p b="&lt;  ">&lt;&#13;\n</p>'],
    ['<!ENTITY a "<!--&a;--><![CDATA[&a;]]>">', '<p>&a;</p>', '<p><!--&a;-->&amp;a;</p>'],
    [`<!ENTITY % d "<!ENTITY a 'b'>"> %d;`, '<p>&a;</p>', '<p>b</p>'],
    ['<!-- <!ENTITY a "1"> ]> --><?b ]>"?><!ENTITY a "]>">', '<p>&a;</p>', '<p>]&gt;</p>'],
    ['<!ATTLIST a k CDATA "plain">', '<p><a/><a k=""/></p>', '<p><a k="plain"/><a k=""/></p>'],
    [
      '<!ATTLIST p a (x | y) " x " b ID #IMPLIED c CDATA #REQUIRED d NOTATION (n) #FIXED \'n\'>',
      '<p b=" 1  2 " c=" 1  2 "/>',
      '<p b="1 2" c=" 1  2 " a="x" d="n"/>',
    ],
    [
      '<!ENTITY e "1"><!ATTLIST p a CDATA "&e;>"><!ATTLIST p a CDATA "2">',
      '<p/>',
      '<p a="1&gt;"/>',
    ],
    ['<!ATTLIST r xmlns CDATA #FIXED "urn:r">', '<r><p/></r>', '<p xmlns="urn:r"/>'],
  ])('%s', async (subset, content, markup) => {
    expect(await readP(withDtd(subset, content))).toEqual(quietly(markup));
  });
});

describe('malformed XML is refused with its line and column', () => {
  const chain = (length, text) =>
    Array.from({ length }, (_, n) => `<!ENTITY e${n + 1} "${text(`&e${n};`)}">`).join('');
  const doubling = `<!ENTITY e0 "x">${chain(30, (inner) => inner + inner)}`;

  test.each([
    ['', '1:1: malformed XML: document must contain a root element'],
    ['<a>\r\n<b>', '2:3: malformed XML: unclosed tag: b'],
    ['<a>\r😀<b c="', '2:7: malformed XML: unclosed tag: a'],
    ['<a>&am', '1:6: malformed XML: unclosed tag: a'],
    ['<a><![CDATA[', '1:12: malformed XML: unclosed tag: a'],
    ['<a b', '1:4: malformed XML: the file ends in the middle of its markup'],
    ['<a b=1/>', '1:6: malformed XML: unquoted attribute value'],
    ['<a b/>', '1:5: malformed XML: attribute without value'],
    ['<a b="<"/>', '1:7: malformed XML: a < in an attribute'],
    ['<a b="1"c="2"/>', '1:9: malformed XML: no whitespace between attributes'],
    ['<a b="1" b="2"/>', '1:15: malformed XML: duplicate attribute: b'],
    ['<a & b="1"/>', '1:4: malformed XML: disallowed character in attribute'],
    ['<a>1 < 2</a>', '1:7: malformed XML: disallowed character in tag name'],
    ['<a>]]></a>', '1:6: malformed XML: the string "]]>"'],
    ['<a>&#xD800;</a>', '1:11: malformed XML: malformed character entity'],
    ['<a><!-- -- --></a>', '1:11: malformed XML: a -- in a comment'],
    ['\r\n\r\ntext<a/>', '3:1: malformed XML: text data outside of root node'],
    ['<?XML version="1.0"?><a/>', '1:21: malformed XML: '],
    ['<!----><?xml version="1.0"?><a/>', '1:28: malformed XML: an XML declaration must be'],
    [withDtd('<!ENTITY e "&e;">', '\n<a>&e;</a>'), '2:6: malformed XML: the entity &e; refers to'],
    [withDtd('<!ENTITY e "<b>">', '\n<a>&e;</b></a>'), '2:6: malformed XML: an entity ends in'],
    [withDtd('<!ENTITY e "</a>">', '\n<a>&e;'), '2:6: malformed XML: an entity ends an element'],
    [withDtd('<!ENTITY e "<b/>">', '\n<a c="&e;"/>'), '2:9: malformed XML: an entity puts < in'],
    [withDtd(doubling, '\n<a>&e30;</a>'), '2:8: malformed XML: entities expand past the limit'],
    [withDtd(doubling, '\n<a b="&e30;"/>'), '2:11: malformed XML: entities expand past the limit'],
    [withDtd(`${doubling}<!ATTLIST a b CDATA "&e30;">`, '<a/>'), 'entities expand past the limit'],
    [withDtd(`<!ENTITY e0 "x">${chain(40, String)}`, '<a>&e40;</a>'), 'entities nest past 32'],
    [withDtd('<!ENTITY % e "&#37;e;"> %e;', '<a/>'), 'entities nest past 32 levels'],
  ])('case %#', async (source, message) => {
    expect(await readP(source)).toEqual(refused(message));
  });

  test('an entity full of comments that never end', async () => {
    const source = withDtd(`<!ENTITY e "${'<!--'.repeat(100_000)}">`, '\n<a>&e;</a>');
    expect(await readOnce(source, 'a', 'name')).toEqual(refused('2:6: malformed XML: a -- in'));
  });
});

test('no entity, doctype or URL is fetched', async () => {
  const requests = [];
  const server = createServer((request, response) => response.end(`${requests.push(request.url)}`));
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const url = `http://127.0.0.1:${server.address().port}`;
  const feed = `<!DOCTYPE p SYSTEM "${url}/dtd" [
    <!ENTITY % more SYSTEM "${url}/more"> %more;
    <!ENTITY far SYSTEM "${url}/far"> <!ENTITY near SYSTEM "${import.meta.url}">
  ]><p>a&far;&near;&far;b</p>`;
  const page = `<link rel=stylesheet href=${url}/a><p>c<img src=${url}/b><iframe src=${url}/c>`;
  const results = [await readP(feed), await read(page, 'p', 'textContent')];
  // Any request of the reader's would have arrived before this one.
  await fetch(`${url}/last`, { headers: { connection: 'close' } }).finally(() => server.close());
  expect(results).toEqual([
    warned('<p>ab</p>', 'the external entity &far;', 'the external entity &near;'),
    quietly('c'),
  ]);
  expect(requests).toEqual(['/last']);
});
