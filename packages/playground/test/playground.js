import { afterAll, beforeAll, test } from '@jest/globals';
import { chromiumPath, launchChromium } from '../../test-kit/chromium.js';
import { bundlePage } from '../build/bundle.js';
import { servePage } from '../build/server.js';

export const browserTest = chromiumPath ? test : test.skip;

export const settled = (page) =>
  page.waitForFunction(`document.getElementById('tree').ariaBusy === 'false'`);

export async function textOf(page, selector) {
  await settled(page);
  return page.textContent(selector);
}

export async function highlighted(page) {
  await settled(page);
  return page.locator('#tree mark .tag').allTextContents();
}

/** Starts a browser for this test file. The result loads the playground afresh, with a state. */
export function usePlayground() {
  let served, browser, page;
  beforeAll(async () => {
    if (!chromiumPath) return;
    [served, browser] = await Promise.all([bundlePage().then(servePage), launchChromium()]);
    page = await browser.newPage();
  });
  afterAll(async () => {
    await browser?.close();
    served?.server.close();
  });
  let visits = 0;
  return async (state = {}) => {
    const fragment = typeof state === 'string' ? state : new URLSearchParams(state);
    // With only the fragment changed, the browser would keep the old page.
    await page.goto(`${served.url}?${visits++}#${fragment}`);
    await settled(page);
    return page;
  };
}
