import { after, before, test } from 'node:test';
import { chromiumPath, launchChromium } from '../../test-kit/chromium.js';
import { bundlePage } from '../build/bundle.js';
import { servePage } from '../build/server.js';

export const browserTest = chromiumPath ? test : test.skip;

export const DESKTOP = { width: 1280, height: 800 };
export const PHONE = { width: 360, height: 720 };

export const settled = (page) =>
  page.waitForFunction(`document.getElementById('form').ariaBusy === 'false'`);

export async function textOf(page, selector) {
  await settled(page);
  return page.textContent(selector);
}

export async function textsOf(page, selector) {
  await settled(page);
  return page.locator(selector).allTextContents();
}

export const highlighted = (page) => textsOf(page, '#tree mark > .tag');
export const listed = (page) => textsOf(page, '#matches .text');

/** As a paste. `fill` is slow with much text. */
export const setMarkup = (page, markup) =>
  page.locator('#markup').evaluate((field, value) => {
    field.value = value;
    field.dispatchEvent(new Event('input', { bubbles: true }));
  }, markup);

/** Whether the start of an element is in view inside its pane, and the pane's own. */
export const isInView = (page, selector) =>
  page.locator(selector).evaluate((element) => {
    const { left, top, height } = element.getBoundingClientRect();
    return element.contains(document.elementFromPoint(left + 8, top + height / 2));
  });

/** Starts a browser for this file. The result opens a tab with a state, and closes the last one. */
export function usePlayground() {
  let served, browser, page;
  before(async () => {
    if (!chromiumPath) return;
    [served, browser] = await Promise.all([bundlePage().then(servePage), launchChromium()]);
  });
  after(async () => {
    await browser?.close();
    served?.server.close();
  });
  return async (state = {}, viewport = DESKTOP) => {
    const fragment = typeof state === 'string' ? state : new URLSearchParams(state);
    await page?.close();
    page = await browser.newPage({ viewport });
    await page.goto(`${served.url}#${fragment}`);
    await settled(page);
    return page;
  };
}
