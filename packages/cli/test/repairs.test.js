import { BOM, latin1 } from '../../test-kit/encodings.js';
import { quietly, refused, searchEach } from './kit/search-each.js';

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
  'latin-1': [
    latin1(`${DECLARATION}\n<a>caf\xe9 \x93\xc3\xa9\x94 \xe2\x82\xac\xe2</a>`),
    '<a>café “é” €â</a>',
    '2:7',
    'the file is marked as UTF-8',
  ],
  'latin-1-after-bom': [
    Buffer.concat([Buffer.from(BOM), latin1('<a>\xe9</a>')]),
    '<a>é</a>',
    '1:4',
    'the file is marked as UTF-8',
  ],
};

/** By name: a well-formed source that looks flawed, and its root. */
const SOUND = {
  doctype: ['<!DOCTYPE a SYSTEM "b?c&d" [<!-- \' --><!ENTITY e "<!--&amp;-->">]><a/>', '<a/>'],
  'own-entity': ['<!DOCTYPE a [<!ENTITY nbsp "x">]><a>&nbsp;</a>', '<a>x</a>'],
  instruction: ['<?b c&d?><a><?e & ?></a>\n<!-- & --><?f?>\n', '<a><?e & ?></a>'],
  'version-1.1': ['<?xml version="1.1"?><a>&#1;</a>', '<a>\x01</a>'],
};

const cases = Object.entries({ ...FLAWED, ...SOUND });
const files = Object.fromEntries(cases.map(([name, [source]]) => [name, source]));
const lenient = searchEach(files, '--xml', ':root');
const strict = searchEach(files, '--xml', '--strict', ':root');

describe.each(Object.entries(FLAWED))('%s', (name, [, markup, place, fault]) => {
  test('is repaired, with one warning', () => {
    expect(lenient(name, 'markup')).toEqual({
      found: [markup],
      reports: [
        expect.stringContaining(`warning: ${name}: repaired XML, first at ${place}: ${fault}`),
      ],
    });
  });

  test('is refused by --strict', () => {
    expect(strict(name)).toEqual(refused(`${name}:${place}: malformed XML: ${fault}`));
  });
});

test.each(Object.entries(SOUND))('%s needs no repair', (name, [, markup]) => {
  expect(lenient(name, 'markup')).toEqual(quietly(markup));
  expect(strict(name, 'markup')).toEqual(quietly(markup));
});
