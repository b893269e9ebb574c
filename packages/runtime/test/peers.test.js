// The jquery dialect against the two libraries that it follows, on seeded random selectors.

import { afterAll, beforeAll, describe, expect, test } from '@jest/globals';
import { selectAll } from '@joyquery/runtime';
import { load } from 'cheerio';
import fc from 'fast-check';
import { openPage } from '../../test-kit/browser-page.js';
import { chromiumPath, launchChromium } from '../../test-kit/chromium.js';
import { cheerioSelector, jquerySelector, markup, runs } from '../../test-kit/arbitraries.js';

/** Each page has some queries: a selector, and the number of its context or `null`. */
function sample(selector, pages) {
  const query = fc.tuple(selector, fc.option(fc.nat(), { freq: 2 }));
  return fc.sample(
    fc.tuple(markup, fc.array(query, { minLength: 10, maxLength: 10 })),
    runs(pages),
  );
}

function expectAgreement(results) {
  const wrong = results.filter(({ theirs, ours }) => ours.some((answer) => answer !== theirs));
  expect(wrong.sort((a, b) => a.selector.length - b.selector.length).slice(0, 8)).toEqual([]);
  expect(results.filter(({ theirs }) => theirs !== '').length).toBeGreaterThan(results.length / 5);
}

test('cheerio gives the same answers', () => {
  const results = sample(cheerioSelector, 80).flatMap(([text, queries]) => {
    const $ = load(text);
    const elements = $('*').toArray();
    const numbers = (found) => found.map((element) => elements.indexOf(element)).join();
    return queries.map(([selector]) => ({
      selector,
      theirs: numbers($(selector).toArray()),
      ours: [numbers(selectAll(selector, $.root()[0], { dialect: 'jquery' }))],
    }));
  });
  expectAgreement(results);
});

(chromiumPath ? describe : describe.skip)('in Chromium', () => {
  let browser;
  let page;

  beforeAll(async () => {
    browser = await launchChromium();
    page = await openPage(
      browser,
      "export * from 'joyquery'; export { default as $ } from 'jquery';",
    );
  });
  afterAll(() => browser?.close());

  test('jQuery gives the same answers as either route', async () => {
    const results = await page.evaluate(
      (pages) =>
        pages.flatMap(([text, queries]) => {
          const { kit, DOMParser } = globalThis;
          const document = new DOMParser().parseFromString(text, 'text/html');
          const elements = [...document.querySelectorAll('*')];
          const numbers = (found) => found.map((element) => elements.indexOf(element)).join();
          return queries.map(([selector, place]) => {
            const context = place === null ? document.body : elements[place % elements.length];
            return {
              selector,
              theirs: numbers(kit.$.uniqueSort(kit.$(context).find(selector).get())),
              ours: [false, true].map((emulate) =>
                numbers(kit.selectAll(selector, context, { dialect: 'jquery', emulate })),
              ),
            };
          });
        }),
      sample(jquerySelector, 150),
    );
    expectAgreement(results);
  });

  test.each([
    ['jquery', 'link', 'plain'],
    ['jquery', 'atom\\:link', 'prefixed'],
    ['joyquery', '[atom\\:rel]', 'plain'],
    ['joyquery', 'link', 'plain prefixed'],
    ['css', 'atom\\:link', ''],
    ['jquery', ':is([n=1], b)', 'prefixed'],
    ['jquery', ':is(:not("[n]"))[id]', 'plain'],
    ['css', ':is([n=1], b)', ''],
  ])(
    'in XML, the built-in route leaves the %s reading of %s alone',
    async (dialect, selector, expected) => {
      const found = await page.evaluate(
        (options) => {
          const { kit, DOMParser } = globalThis;
          const feed =
            '<r xmlns:atom="u"><link id="plain" atom:rel=""/><atom:link id="prefixed" n="1"/></r>';
          const document = new DOMParser().parseFromString(feed, 'text/xml');
          return kit.selectAll(options.selector, document, options).map(({ id }) => id);
        },
        { dialect, selector },
      );
      expect(found.join(' ')).toBe(expected);
    },
  );
});
