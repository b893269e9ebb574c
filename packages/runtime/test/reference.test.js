import { expect, test } from '@jest/globals';
import { index } from '@joyquery/runtime';
import { analyse } from '@joyquery/codegen';
import fc from 'fast-check';
import {
  extendedSelector,
  longList,
  markup,
  positionalSelector,
  runs,
  standardSelector,
} from '../../test-kit/arbitraries.js';
import { ALL_HOSTS, elementsOf, parsersFor, publicOnly } from '../../test-kit/documents.js';
import { createReference } from '../../test-kit/reference.js';
import { compileInTier, inTier, TIERS } from '../../test-kit/tiers.js';
import { warmIndex } from '../../test-kit/warm-index.js';

const parsers = await parsersFor(...ALL_HOSTS);
for (const name of ['linkedom', 'jsdom', 'happy-dom']) {
  parsers[`${name} by its public API`] = (text) => publicOnly(parsers[name](text));
}

const query = fc.record({
  selector: fc.oneof(
    { weight: 3, arbitrary: standardSelector },
    { weight: 6, arbitrary: extendedSelector },
    { weight: 6, arbitrary: positionalSelector },
    { weight: 1, arbitrary: longList },
  ),
  dialect: fc.constantFrom('css', 'joyquery', 'jquery'),
  context: fc.option(fc.nat(), { freq: 2 }),
  subject: fc.nat(),
});

/** The two things that only the `css` dialect refuses; the oracle has no opinion on them. */
function isValid(selector, dialect) {
  if (dialect === 'css' && /:has\(.*:has\(/.test(selector)) return false;
  try {
    analyse(selector, { defaultDialect: dialect });
    return true;
  } catch (error) {
    expect([dialect, error.message]).toEqual([
      'css',
      expect.stringMatching(/before the combinator/),
    ]);
    return false;
  }
}

const CASES = Object.keys(parsers).flatMap((name) =>
  Object.keys(TIERS).map((tier) => [name, tier]),
);

test.each(CASES)('every route agrees with the reference on %s, in %s', (name, tier) => {
  let found = 0;
  const property = fc.property(
    markup,
    fc.array(query, { minLength: 8, maxLength: 8 }),
    (text, queries) => {
      const model = parsers.linkedom(text);
      const reference = createReference(model);
      const document = parsers[name](text);
      const elements = elementsOf(document);
      const numbers = (list, among = elements) =>
        list.filter(Boolean).map((one) => among.indexOf(one));

      function checkQuery({ selector, dialect, context, subject }) {
        if (!isValid(selector, dialect)) return;
        // One program for all the routes, so that at the switch it changes tier between them.
        const compiled = compileInTier(selector, { dialect, auto_index: false });
        const root = context === null ? document : elements[context % elements.length];
        const modelRoot = context === null ? model : reference.all[context % elements.length];
        const expected = numbers(reference.select(selector, modelRoot, dialect), reference.all);
        const label = `${selector} (${dialect})`;
        const check = (route, actual, wanted = expected) =>
          expect([label, route, actual]).toEqual([label, route, wanted]);
        found += expected.length > 0;

        check('all', numbers(compiled.all(root)));
        check('stream', numbers([...compiled(root)]));
        check('first', numbers([compiled.first(root)]), expected.slice(0, 1));
        const handle = index(root);
        check('indexed', numbers(compiled.all(root)));
        check('indexed first', numbers([compiled.first(root)]), expected.slice(0, 1));
        warmIndex(root);
        check('warm index', numbers(compiled.all(root)));
        handle.dispose();

        const place = expected[subject % (2 * expected.length)] ?? subject % elements.length;
        const isMatch = reference.matches(selector, reference.all[place], dialect);
        check('matches', compiled.matches(elements[place]), isMatch);
        if (isMatch) check('closest', numbers([compiled.closest(elements[place])]), [place]);
      }
      queries.forEach(checkQuery);
    },
  );
  const { numRuns, seed } = runs(name === 'linkedom' || name === 'domhandler' ? 40 : 6);
  const ownSeed = seed * CASES.length + CASES.findIndex(([a, b]) => a === name && b === tier);
  inTier(tier, () => fc.assert(property, { numRuns, seed: ownSeed, endOnFailure: true }));
  expect(found).toBeGreaterThan(numRuns / 2);
});
