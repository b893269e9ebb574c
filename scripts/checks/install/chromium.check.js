// The values that the installed hosts are held to are Chromium's.

import { deepEqual } from 'node:assert/strict';
import { after, before, describe, it } from 'node:test';
import { chromiumPath, launchChromium } from '../../../packages/test-kit/chromium.js';
import { BROWSER_CASES, observeInChromium } from './scenarios/browser-cases.js';

describe('Chromium', { skip: !chromiumPath && 'Chromium was not found' }, () => {
  let browser;
  before(async () => (browser = await launchChromium()));
  after(() => browser.close());

  for (const given of BROWSER_CASES) {
    it(given.name, async () => deepEqual(await observeInChromium(browser, given), given.expected));
  }
});
