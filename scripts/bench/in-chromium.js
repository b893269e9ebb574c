import { openPage } from '../../packages/test-kit/browser-page.js';
import { launchChromium } from '../../packages/test-kit/chromium.js';

/** Times by selector and route. The page is parsed by `DOMParser`, so it loads nothing. */
export async function measureInChromium({ page: markup, css }) {
  const browser = await launchChromium();
  try {
    const page = await openPage(
      browser,
      "export * from 'joyquery'; export * from './scripts/bench/timing.js'; export * from './scripts/bench/trees.js';",
    );
    return await page.evaluate(
      ([text, selectors]) => {
        const { kit, DOMParser } = globalThis;
        const document = new DOMParser().parseFromString(text, 'text/html');
        const change = kit.changer(document);
        function read(list) {
          const elements = new Array(list.length);
          for (let place = 0; place < elements.length; place++) elements[place] = list[place];
          return elements;
        }
        return kit.bySelector(selectors, (selector) => {
          const tasks = {
            call: () => document.querySelectorAll(selector),
            read: () => read(document.querySelectorAll(selector)),
            joyquery: () => kit.selectAll(selector, document),
            emulated: () => kit.selectAll(selector, document, { emulate: true }),
          };
          return kit.raceOnCoarseClock(tasks, change);
        });
      },
      [markup, css],
    );
  } finally {
    await browser.close();
  }
}
