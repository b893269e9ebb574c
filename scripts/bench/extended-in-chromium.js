// Selectors that no browser reads, beside the same question put to native XPath and to jQuery.

import { readFileSync } from 'node:fs';
import { openPage } from '../../packages/test-kit/browser-page.js';
import { launchChromium } from '../../packages/test-kit/chromium.js';

/** The selector, its XPath, and jQuery's chain of calls where it has one. */
const CASES = JSON.parse(readFileSync(new URL('extended-selectors.json', import.meta.url)));

const KIT = `export * from 'joyquery';
  export { default as jQuery } from 'jquery';
  export * from './scripts/bench/timing.js';
  export * from './scripts/bench/trees.js';`;

function measure([markup, cases]) {
  const { kit, DOMParser, XPathResult } = globalThis;
  const document = new DOMParser().parseFromString(markup, 'text/html');
  const change = kit.changer(document);

  function evaluate(expression) {
    const result = expression.evaluate(document, XPathResult.ORDERED_NODE_SNAPSHOT_TYPE);
    const elements = new Array(result.snapshotLength);
    for (let place = 0; place < elements.length; place++)
      elements[place] = result.snapshotItem(place);
    return elements;
  }

  return Object.fromEntries(
    cases.map(([selector, xpath, calls]) => {
      const expression = document.createExpression(xpath);
      const tasks = {
        joyquery: () => kit.selectAll(selector, document, { dialect: 'joyquery' }),
        XPath: () => evaluate(expression),
      };
      if (calls) {
        tasks.jQuery = () =>
          calls
            .reduce((found, [name, ...args]) => found[name](...args), kit.jQuery(document))
            .get();
      }
      const expected = new Set(tasks.joyquery());
      for (const [name, task] of Object.entries(tasks)) {
        const found = task();
        if (found.length !== expected.size || !found.every((one) => expected.has(one))) {
          throw new Error(`${name} disagrees on ${selector}`);
        }
      }
      return [selector, kit.raceOnCoarseClock(tasks, change)];
    }),
  );
}

/** Times by selector and engine. */
export async function measureExtended({ page: markup }) {
  const browser = await launchChromium();
  try {
    const page = await openPage(browser, KIT);
    return await page.evaluate(measure, [markup, CASES]);
  } finally {
    await browser.close();
  }
}
