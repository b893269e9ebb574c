import fc from 'fast-check';
import { parse, Parser, serialize } from 'parse5';
import { runs } from '../../test-kit/arbitraries.js';
import { RunTokenizer } from '../src/html-tokenizer';

const NAMES = `p b a pre textarea title script style table tr td colgroup select option template
  svg foreignobject math mi body head html br x-y h1 plaintext DIV`.split(/\s+/);
const ATTRIBUTES = [
  '',
  '',
  ' a="b"',
  ' a="1" a="2"',
  '\nA="b"',
  ' aB="&amp;"',
  ' a="\r\n\0"',
  ' a=b',
  '/',
];
const TEXTS = [
  ...'x <>&\0\r\n\f😀',
  'a b ',
  '\r\n',
  '&amp;',
  '&#32;',
  '</',
  '<!--',
  '-->',
  '<![CDATA[',
];

const pick = (choices) => fc.constantFrom(...choices);
const tags = fc
  .tuple(pick(['', '', '/']), pick(NAMES), pick(ATTRIBUTES))
  .map((parts) => `<${parts.join('')}>`);
const pages = fc
  .array(fc.oneof(tags, pick(TEXTS)), { maxLength: 30, size: 'max' })
  .map((pieces) => pieces.join(''));

function parseInRuns(page) {
  const parser = new Parser();
  parser.tokenizer = new RunTokenizer(parser.options, parser);
  parser.tokenizer.write(page, true);
  return parser.document;
}

function expectSameTree(page) {
  expect(serialize(parseInRuns(page))).toBe(serialize(parse(page)));
}

test("the tree is the one that parse5's own tokenizer gives", () => {
  fc.assert(fc.property(pages, expectSameTree), runs(500));
});

test('it is so past the point where parse5 drops what it has read', () => {
  expectSameTree('<p a="b">c d &amp; 😀\r\n<B>e</B><!--f--></p>\n'.repeat(4000));
});
