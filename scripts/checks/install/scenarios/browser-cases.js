// Cases that run in Chromium as well as on each installed host, so that the expected values are a
// browser's. Chromium gets the source text of the two functions, so they use no outer variable.
//
//   body         The markup of the page's body.
//   act          Takes the window. It may give something to observe in place of the document.
//   observe      Takes that, `expected` and the window, and gives what must equal `expected`.
//   hosts        By default, all.
//   fromVersion  The first major version of jsdom that has the feature.

import { deepEqual } from 'node:assert/strict';
import { page } from '../../../../packages/test-kit/documents.js';
import { STATE_CASES } from './state-cases.js';
import { STYLE_CASES } from './style-cases.js';
import { XPATH_CASES } from './xpath-cases.js';

export const BROWSER_CASES = [...STATE_CASES, ...STYLE_CASES, ...XPATH_CASES];

const jsdomVersion = ({ navigator }) => parseInt(navigator.userAgent.split('jsdom/')[1]);

export const BROWSER_SCENARIOS = BROWSER_CASES.map(
  ({ name, body, act, observe, expected, hosts, fromVersion }) => [
    name,
    ({ installed }) => {
      const window = installed(body);
      if (jsdomVersion(window) < fromVersion) return;
      deepEqual(observe(act?.(window) ?? window.document, expected, window), expected);
    },
    hosts,
  ],
);

export async function observeInChromium(browser, { body = '', act = () => {}, observe, expected }) {
  const tab = await browser.newPage();
  await tab.setContent(page(body));
  const [acting, observing] = [act, observe].map(asExpression);
  return tab
    .evaluate(`${observing}(${acting}(window) ?? document, ${JSON.stringify(expected)}, window)`)
    .finally(() => tab.close());
}

/** A method's source, `act() {…}`, is no expression by itself. */
const asExpression = (code) => (/^\w+\(/.test(code) ? `({ ${code} }).${code.name}` : `(${code})`);
