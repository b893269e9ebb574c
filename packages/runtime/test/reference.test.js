import { expect, test } from '@jest/globals';
import { closest, index, joyquery, matches, selectAll, selectOne } from '@joyquery/runtime';
import { explain } from '@joyquery/runtime/debug';
import fc from 'fast-check';
import { extendedSelector, markup, runs, standardSelector } from './kit/arbitraries.js';
import { ALL_HOSTS, elementsOf, parsersFor, publicOnly } from './kit/hosts.js';
import { createReference } from './kit/reference.js';
import { warmIndex } from './kit/warm-index.js';

const parsers = await parsersFor(...ALL_HOSTS);
for (const name of ['linkedom', 'jsdom', 'happy-dom']) {
  parsers[`${name} by its public API`] = (text) => publicOnly(parsers[name](text));
}

const query = fc.record({
  selector: fc.oneof(standardSelector, extendedSelector, extendedSelector),
  dialect: fc.constantFrom('css', 'joyquery'),
  context: fc.option(fc.nat(), { freq: 2 }),
  subject: fc.nat(),
});

/** The two things that only the `css` dialect refuses; the oracle has no opinion on them. */
function isValid(selector, dialect) {
  if (dialect === 'css' && /:has\(.*:has\(/.test(selector)) return false;
  try {
    explain(selector, { dialect });
    return true;
  } catch (error) {
    expect([dialect, error.message]).toEqual([
      'css',
      expect.stringMatching(/before the combinator/),
    ]);
    return false;
  }
}

test.each(Object.keys(parsers))('every route agrees with the reference on %s', (name) => {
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

      for (const { selector, dialect, context, subject } of queries) {
        if (!isValid(selector, dialect)) continue;
        const options = { dialect, auto_index: false };
        const root = context === null ? document : elements[context % elements.length];
        const modelRoot = context === null ? model : reference.all[context % elements.length];
        const expected = numbers(reference.select(selector, modelRoot, dialect), reference.all);
        const label = `${selector} (${dialect})`;
        const check = (route, actual, wanted = expected) =>
          expect([label, route, actual]).toEqual([label, route, wanted]);
        found += expected.length > 0;

        check('all', numbers(selectAll(selector, root, options)));
        check('stream', numbers([...joyquery(selector, root, null, options)]));
        check('first', numbers([selectOne(selector, root, options)]), expected.slice(0, 1));
        const handle = index(root);
        check('indexed', numbers(selectAll(selector, root, options)));
        check('indexed first', numbers([selectOne(selector, root, options)]), expected.slice(0, 1));
        warmIndex(root);
        check('warm index', numbers(selectAll(selector, root, options)));
        handle.dispose();

        const place = expected[subject % (2 * expected.length)] ?? subject % elements.length;
        const isMatch = reference.matches(selector, reference.all[place], dialect);
        check('matches', matches(selector, elements[place], options), isMatch);
        if (isMatch)
          check('closest', numbers([closest(selector, elements[place], options)]), [place]);
      }
    },
  );
  const settings = runs(name === 'linkedom' || name === 'domhandler' ? 120 : 20);
  fc.assert(property, { ...settings, endOnFailure: true });
  expect(found).toBeGreaterThan(settings.numRuns);
});
