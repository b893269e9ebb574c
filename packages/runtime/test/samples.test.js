// Positions inside `:has()` are answered from samples only on deep or wide trees.

import { expect, test } from '@jest/globals';
import { compile, index } from '@joyquery/runtime';
import fc from 'fast-check';
import { runs } from '../../test-kit/arbitraries.js';
import { page, parsersFor } from '../../test-kit/documents.js';
import { createReference } from '../../test-kit/reference.js';
import { compileInTier, inTier, TIERS } from '../../test-kit/tiers.js';

const { linkedom } = await parsersFor('linkedom');

const pick = (...choices) => fc.constantFrom(...choices);
const concat = (...parts) => fc.tuple(...parts).map((texts) => texts.join(''));
const some = (part, minLength, maxLength) =>
  fc.array(part, { minLength, maxLength, size: 'max' }).map((texts) => texts.join(''));

const opening = pick('<div>', '<div>', '<div class="a">', '<div class="b">');
const leaf = concat(opening, pick('</div>'));
const markup = fc.oneof(
  concat(pick('<div>'.repeat(32)), some(fc.oneof(opening, leaf, pick('</div>')), 20, 50)),
  some(fc.oneof(leaf, leaf, concat(opening, leaf, pick('</div>'))), 40, 55),
);

const compound = pick('*', '*', '.a', ':not(.a)');
const combinator = pick(' ', ' ', ' > ', ' + ', ' ~ ', ' ~ ');
const plainPosition = fc.oneof(
  pick(':first', ':last', ':even', ':odd', ':odd'),
  concat(pick(':eq(', ':lt(', ':gt(', ':gt('), pick(0, 1, 3, -1, -2, -4), pick(')')),
);
const position = fc.oneof(
  plainPosition,
  plainPosition,
  concat(pick(':not(', ':not(:last, '), some(plainPosition, 1, 2), pick(')')),
);
const run = concat(some(concat(combinator, compound), 1, 2), some(position, 1, 3));
const selector = concat(
  pick(':has('),
  fc.oneof(run, run, concat(run, run)),
  pick('', '.a', '.b', '.b + .a', ' > .b'),
  pick(')'),
);

test.each(Object.keys(TIERS))('samples give the answers of the whole sets, in %s', (tier) => {
  let found = 0;
  const queries = fc.array(selector, { minLength: 10, maxLength: 10 });
  const property = fc.property(markup, queries, (text, cases) => {
    const document = linkedom(page(text));
    const reference = createReference(document);
    const numbers = (elements) => elements.map((one) => reference.all.indexOf(one));
    for (const one of cases) {
      const expected = numbers(reference.select(one, document, 'jquery'));
      found += expected.length > 0;
      const compiled = compileInTier(one, { dialect: 'jquery', auto_index: false });
      expect([one, numbers(compiled.all(document))]).toEqual([one, expected]);
      const handle = index(document);
      expect([one, numbers(compiled.all(document))]).toEqual([one, expected]);
      handle.dispose();
    }
  });
  const { numRuns, seed } = runs(9);
  const ownSeed = 3 * seed + Object.keys(TIERS).indexOf(tier);
  inTier(tier, () => fc.assert(property, { numRuns, seed: ownSeed, endOnFailure: true }));
  expect(found).toBeGreaterThan(numRuns);
});

test.each([':has(:gt(-1))', ':has(:not(.a):lt(0))'])('%s keeps no position', (one) => {
  const document = linkedom(page('<div><p></p><p></p></div>'));
  expect(compile(one, { dialect: 'jquery' }).all(document)).toEqual([]);
});
