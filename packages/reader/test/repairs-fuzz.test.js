import fc from 'fast-check';
import { SaxesParser } from 'saxes';
import { runs } from '../../test-kit/arbitraries.js';
import { LocatedError, readDocument } from '@joyquery/reader';
import { latin1 } from '../../test-kit/encodings.js';

const DECLARATION = '<?xml version="1.0" encoding="UTF-8"?>';

/** Each piece is a pair: as a careless program writes it, and as it should be. One byte a character. */
const sound = (...texts) => texts.map((text) => [text, text]);
const TEXTS = [
  ...sound('x', ' ', '\n', '\xc3\xa9', '&amp;', '&lt;', '&#233;', "'", '--', '?'),
  ['& ', '&amp; '],
  ['&y=2', '&amp;y=2'],
  ['&nbsp;', '&#160;'],
  ['\x01', ''],
  ['&#x1b;', ''],
  ['\xe9', '\xc3\xa9'],
];
const SECTIONS = sound('<![CDATA[& &nbsp; <!--]]>', '<!-- & <![CDATA[ " -->', '<?p & <!-- ?>');
const DOCTYPE = '<!DOCTYPE r [<!ENTITY e "<!--"><!-- \' -->]>';
const PROLOGS = sound('', '<!-- " -->', DOCTYPE);

const pick = (pairs) => fc.constantFrom(...pairs);
const joined = (pairs) => [0, 1].map((side) => pairs.map((pair) => pair[side]).join(''));
const sequence = (...parts) =>
  fc
    .tuple(...parts.map((part) => (typeof part === 'string' ? pick(sound(part)) : part)))
    .map(joined);
const some = (part) => fc.array(part, { maxLength: 5 }).map(joined);

const { content } = fc.letrec((tie) => ({
  content: some(fc.oneof({ maxDepth: 3 }, pick(TEXTS), pick(SECTIONS), tie('element'))),
  element: fc.oneof(
    sequence('<a b="', some(pick(TEXTS)), '">', tie('content'), '</a>'),
    sequence('<dc:c>', tie('content'), '</dc:c>'),
  ),
}));
const documents = sequence(
  pick([...sound(''), ['\r\n ', '']]),
  DECLARATION,
  pick(PROLOGS),
  pick([
    ...sound('<r xmlns:dc="http://purl.org/dc/elements/1.1/">'),
    ['<r>', '<r xmlns:dc="http://purl.org/dc/elements/1.1/">'],
  ]),
  content,
  '<dc:c/></r>',
  pick([...sound('', '\n<!-- & -->'), ['<script>a && b</script>', ''], ['\0', '']]),
);

const NOISE = [
  ...'<>&;"\'/=#:\0\r\xff',
  '<!--',
  '-->',
  '<![CDATA[',
  ']]>',
  '<?',
  '</a>',
  '&e;',
  '',
];
const edits = fc.array(fc.tuple(fc.nat(), fc.nat(3), fc.constantFrom(...NOISE)), { maxLength: 3 });
const damaged = fc.tuple(documents, fc.nat(1), edits).map(([pair, side, changes]) =>
  changes.reduce((text, [place, removed, added]) => {
    const offset = DECLARATION.length + (place % (text.length - DECLARATION.length + 1));
    return text.slice(0, offset) + added + text.slice(offset + removed);
  }, pair[side]),
);

async function read(source, isStrict) {
  const warnings = [];
  const warn = (warning) => warnings.push(warning);
  try {
    const document = await readDocument(latin1(source), { name: 'a.xml', isStrict, warn });
    return { markup: document.documentElement.outerHTML, warnings };
  } catch (error) {
    if (!(error instanceof LocatedError)) throw error;
    return { place: error.place };
  }
}

/** By the parser alone, which does not check a doctype and knows none of its entities. */
function isWellFormed(source) {
  if (source.includes('<!DOCTYPE') && !source.includes(DOCTYPE)) return false;
  try {
    const text = new TextDecoder('utf-8', { fatal: true }).decode(latin1(source));
    return Boolean(new SaxesParser({ xmlns: true }).write(text).close());
  } catch {
    return false;
  }
}

test("a flawed file gives the clean file's tree", async () => {
  const property = fc.asyncProperty(documents, async ([flawed, clean]) => {
    const { markup, warnings } = await read(flawed, false);
    expect(await read(clean, true)).toEqual({ markup, warnings: [] });
    expect(warnings.length > 0).toBe(flawed !== clean);
  });
  await fc.assert(property, runs(100));
});

test('any damage ends in a tree or a located error, and only a flawed file is repaired', async () => {
  const property = fc.asyncProperty(damaged, async (source) => {
    const [lenient, strict] = [await read(source, false), await read(source, true)];
    if (isWellFormed(source)) expect(lenient.warnings).toEqual([]);
    if (lenient.place) {
      const [line, column] = lenient.place.split(':').map(Number);
      expect(column).toBeGreaterThan(0);
      expect(column).toBeLessThanOrEqual(source.split(/\r\n?|\n/)[line - 1].length + 1);
    }
    const isRefused = lenient.place !== undefined || lenient.warnings.length > 0;
    expect(strict).toEqual(isRefused ? { place: expect.any(String) } : lenient);
  });
  await fc.assert(property, runs(300));
});
