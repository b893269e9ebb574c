import { expect, test } from '@jest/globals';
import { analyse, skim } from '@joyquery/codegen';
import { index, matches, selectAll, selectOne } from '@joyquery/runtime';
import { parseDocument } from 'htmlparser2';
import fc from 'fast-check';
import { markup, runs } from '../../test-kit/arbitraries.js';
import { elementsOf } from '../../test-kit/documents.js';
import { warmIndex } from '../../test-kit/warm-index.js';

const PIECES = [
  ...'div SPAN em x .a .B .b .a #a * - 1 , \\ " [ ] = > + ~ : xmlns'.split(' '),
  ...`[title] [TITLE=x] [title="x"] [title=''] [title="x-y"] [type=a] [xmlns] [a="\\x"]`.split(' '),
  ...[' ', ' ', ' ', ' ', ' > ', '\n'],
];
const selector = fc
  .array(fc.constantFrom(...PIECES), { minLength: 1, maxLength: 5 })
  .map((pieces) => pieces.join(''));
const dialect = fc.constantFrom('css', 'joyquery', 'jquery');

test('what is skimmed is valid standard CSS, and gets the answers that parsing gives', () => {
  let found = 0;
  const selectors = fc.array(selector, { minLength: 40, maxLength: 40 });
  const property = fc.property(
    markup,
    selectors,
    dialect,
    fc.boolean(),
    (text, texts, named, xml) => {
      const document = parseDocument(text.replaceAll('em', 'x:em'), { xmlMode: xml });
      const elements = elementsOf(document);
      const options = { dialect: named, xml, compiler_cache_max: 0 };
      const answers = (one) => [
        selectAll(one, document, options).map((element) => elements.indexOf(element)),
        elements.indexOf(selectOne(one, elements[2], options)),
        elements.map((element) => matches(one, element, options)),
      ];
      for (const one of texts.filter((candidate) => skim(candidate, named))) {
        analyse(one, { defaultDialect: named, standardOnly: true });
        const expected = answers(`${one}/* parsed */`);
        found += expected[0].length > 0;
        expect([one, answers(one)]).toEqual([one, expected]);
        const handle = index(document, options);
        if (!xml) warmIndex(document);
        expect([one, answers(one)]).toEqual([one, expected]);
        handle.dispose();
      }
    },
  );
  fc.assert(property, { ...runs(40), endOnFailure: true });
  expect(found).toBeGreaterThan(30);
});
