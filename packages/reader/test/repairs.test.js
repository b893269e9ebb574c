import { BOM, latin1 } from '../../test-kit/encodings.js';
import { quietly, read, refused, warned } from './kit/read.js';

const DECLARATION = '<?xml version="1.0" encoding="UTF-8"?>';
const DC = 'xmlns:dc="http://purl.org/dc/elements/1.1/"';

/** By name: the source, its root once repaired, and the place and fault that are reported. */
const FLAWED = {
  'blank-line': [`\r\n \n${DECLARATION}<a/>`, '<a/>', '1:1', 'white space before the declaration'],
  ampersands: [
    '<a b="?c&d=e&#f"><!-- & --><![CDATA[&]]>\nQ&A &amp; &copy=1 &; &</a>',
    '<a b="?c&amp;d=e&amp;#f"><!-- & -->&amp;\nQ&amp;A &amp; &amp;copy=1 &amp;; &amp;</a>',
    '1:9',
    'a stray &',
  ],
  'html-entities': [
    '<a b="&eacute;">&nbsp;&LT;<![CDATA[&nbsp;]]></a>',
    '<a b="é">\u00a0&lt;&amp;nbsp;</a>',
    '1:14',
    'the entity &eacute; is not declared',
  ],
  'unknown-entity': ['<a>AT&T;</a>', '<a>AT&amp;T;</a>', '1:8', 'the entity &T; is not declared'],
  prefixes: [
    '<a><dc:b/><dc:c my:d="1"/></a>',
    `<a ${DC} xmlns:my="urn:x-undeclared:my"><dc:b/><dc:c my:d="1"/></a>`,
    '1:10',
    'the namespace prefix of dc:b is not declared',
  ],
  controls: ['\x02<a b="\x1b">c\0\vd&#8;&#x1F;\t</a>', '<a b="">cd\t</a>', '1:1', 'a control'],
  'kept-controls': [
    '<a><![CDATA[b\0c\v]]><!--\x01--></a>',
    '<a>b\0c\v<!--\x01--></a>',
    '1:14',
    'a control character',
  ],
  script: ['<a/>\n<script>a && b < c&nbsp;\x01</script>', '<a/>', '2:8', 'content after the root'],
  padding: ['<a/>\0\0', '<a/>', '1:5', 'content after the root'],
  'end-tag': ['<a></a></a>', '<a/>', '1:11', 'content after the root'],
  'open-elements': [
    '<a><b>c<br>d</b><e f="g"></a>',
    '<a><b>c<br>d</br></b><e f="g"/></a>',
    '1:16',
    'expected </br>',
  ],
  'stray-end-tags': ['<a>b</p>c</a:b></a>', '<a>bc</a>', '1:8', 'expected </a>, not </p>'],
  'non-character': ['<a b="\uffff">\ufffe\ufffd</a>', '<a b="">\ufffd</a>', '1:7', 'a control'],
  'broken-script': ['<a/><b c=d>', '<a/>', '1:5', 'content after the root'],
  'latin-1': [
    latin1(`${DECLARATION}\n<a>caf\xe9 \x93\xc3\xa9\x94 \xe2\x82\xac\xe2</a>`),
    '<a>café “é” €â</a>',
    '2:7',
    'bytes that are not UTF-8',
  ],
  'latin-1-after-bom': [
    Buffer.concat([Buffer.from(BOM), latin1('<a>\xe9</a>')]),
    '<a>é</a>',
    '1:4',
    'bytes that are not UTF-8',
  ],
};

/** By name: a well-formed source that looks flawed, and its root. */
const SOUND = {
  doctype: ['<!DOCTYPE a SYSTEM "b?c&d" [<!-- \' --><!ENTITY e "<!--&amp;-->">]><a/>', '<a/>'],
  'own-entity': ['<!DOCTYPE a [<!ENTITY nbsp "x">]><a>&nbsp;</a>', '<a>x</a>'],
  instruction: ['<?b c&d?><a><?e & ?></a>\n<!-- & --><?f?>\n', '<a><?e & ?></a>'],
  'version-1.1': ['<?xml version="1.1"?><a>&#1;</a>', '<a>\x01</a>'],
};

const readRoot = (source, isStrict) =>
  read(source, ':root', 'outerHTML', { syntax: 'xml', isStrict });

describe.each(Object.entries(FLAWED))('%s', (_name, [source, markup, place, fault]) => {
  test('is repaired, with one warning', async () => {
    const warning = `repaired XML, first at ${place}: ${fault}`;
    expect(await readRoot(source, false)).toEqual(warned(markup, warning));
  });

  test('is refused if strict', async () => {
    expect(await readRoot(source, true)).toEqual(refused(`${place}: malformed XML: ${fault}`));
  });
});

test.each(Object.entries(SOUND))('%s needs no repair', async (_name, [source, markup]) => {
  expect(await readRoot(source, true)).toEqual(quietly(markup));
});

test('a warning about what looks like a web page says how to read one', async () => {
  const { reports } = await read('<?xml version="1.0"?>\n<html><br></html>', 'br', 'name');
  expect(reports).toEqual([expect.stringMatching(/2:17: expected <\/br>.*pass --html/)]);
});
