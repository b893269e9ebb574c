import { openPage } from '../../../packages/test-kit/browser-page.js';
import { launchChromium } from '../../../packages/test-kit/chromium.js';
import { precompiledPath } from '../../../packages/test-kit/precompile.js';

export async function checkInChromium(files) {
  const names = Object.keys(files);
  const source = [
    "export * as joyquery from 'joyquery';",
    "export * from './scripts/checks/conformance/check.js';",
    "export * from './scripts/checks/conformance/routes.js';",
    ...names.map(
      (name, place) => `export * as module${place} from ${JSON.stringify(precompiledPath(name))};`,
    ),
  ];
  const browser = await launchChromium();
  try {
    const page = await openPage(browser, source.join('\n'));
    return await page.evaluate((json) => {
      const { kit, DOMParser } = globalThis;
      const given = JSON.parse(json);
      const modules = Object.fromEntries(
        Object.keys(given).map((name, place) => [name, kit[`module${place}`]]),
      );
      const routes = {
        ...kit.liveRoutes(kit.joyquery),
        ...kit.precompiledRoutes(modules),
        generated: kit.compiledRoute(kit.joyquery),
      };
      return kit.checkAll(
        given,
        (markup, type) => new DOMParser().parseFromString(markup, type),
        routes,
      );
    }, JSON.stringify(files));
  } finally {
    await browser.close();
  }
}
