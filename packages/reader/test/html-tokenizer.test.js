import fc from 'fast-check';
import { parse, Parser, serialize, Tokenizer } from 'parse5';
import { runs } from '../../test-kit/arbitraries.js';
import { feed } from '../src/html-tokenizer';

const NAMES = `p b a pre textarea title script style table tr td col colgroup select option template
  svg foreignobject math mi body head html br x-y h1 plaintext DIV frameset noframes noscript xmp
  a=b a\x01b a<b İ`.split(/\s+/);
const ATTRIBUTE_PIECES = [
  ...' \n\t\f\r=="\'/<`\x01é😀&',
  ...[' a', ' B', ' a="b"', " c='d'", ' e=f', ' xlink:href=g', ' __proto__=h', ' 1=2'],
  ...['&amp;', '&AMP;', '&quot;', '&#39;', '&copy=', '&copy', '&notin;', '&amp;quot;'],
];
const TEXTS = [
  ...'x <>&-!\r\n\f😀\ud83d',
  ...['a b ', '\r\n', '&amp;', '&#32;', '&#13;', '&not', '</', '</script', '<?'],
  ...['<!--', '-->', '--!>', '<![CDATA[', ']]>', '<!doctype html>'],
];

const pick = (choices) => fc.constantFrom(...choices);
const joined = (piece, maxLength) =>
  fc.array(piece, { maxLength, size: 'max' }).map((pieces) => pieces.join(''));
const tags = fc
  .tuple(
    pick(['', '', '/']),
    pick(NAMES),
    fc.oneof(fc.constant(''), joined(pick(ATTRIBUTE_PIECES), 6)),
  )
  .map((parts) => `<${parts.join('')}>`);
const pages = joined(fc.oneof(tags, pick(TEXTS)), 30);

function expectSameTree(page) {
  const parser = new Parser();
  feed(parser, page);
  expect(parser.tokenizer.constructor === Tokenizer).toBe(page.includes('\0'));
  expect(serialize(parser.document)).toBe(serialize(parse(page)));
}

test("the tree is the one that parse5's own tokenizer gives", () => {
  fc.assert(fc.property(pages, expectSameTree), runs(800));
});

test.each([
  '<frameset>a b c</frameset>d e</html>f g',
  '<template><col>a b c</template>',
  '<p a="\0">b\0<svg>\0\0</svg>',
  '<script>a<b<!--<script></script>--></script>c',
  '<!--><!---><!----!><!--a<!--><!--b--->',
  `<p ${Array.from({ length: 40 }, (_, number) => `a${number % 35}=${number}`).join(' ')}>`,
])('it is so for %j', expectSameTree);

test('it is so past the point where parse5 drops what it has read', () => {
  expectSameTree('<p a="b">c d &amp; 😀\r\n<B a=&lt>e</B><!--f--></p>\n'.repeat(4000));
});
