// A page whose policy forbids eval. The code runs in its scripts: `evaluate` may bypass a policy.

import { after, before, describe, test } from 'node:test';
import { expect } from 'expect';
import { chromiumPath, launchChromium } from '../../test-kit/chromium.js';
import { createProject } from './kit/project.js';

const REPORT = `const report = (find) => {
  try { document.title = find().map(({ id }) => id).join(); }
  catch (error) { document.title = error.name + ': ' + error.message; }
};`;

const SCRIPTS = {
  path: `import jq from 'joyquery'; ${REPORT} report(() => jq('td.clue parent::tr').get());`,
  module: `import rows from './rows.js'; ${REPORT} report(() => rows.all());`,
  compiled: `import { compile } from 'joyquery'; ${REPORT}
    report(() => compile('td parent::tr').all() && compile('td.clue parent::tr').all());`,
  standard: `import jq from 'joyquery'; ${REPORT} report(() => [...jq('tr > td.clue')]);`,
};

const PAGE = `<!doctype html><table><tr id="r1"><td id="c1" class="clue"><tr id="r2"><td></table>
<script src="/script.js"></script>`;

/** Runs in the page first, to tell which route a query took. */
function spy() {
  const seen = (globalThis.seen = { attempts: 0, handedOver: [] });
  globalThis.Function = new Proxy(Function, {
    construct: (target, args) => (seen.attempts++, new target(...args)),
  });
  const { querySelectorAll } = Document.prototype;
  Document.prototype.querySelectorAll = function (selector) {
    seen.handedOver.push(selector);
    return querySelectorAll.call(this, selector);
  };
}

describe('without unsafe-eval', { skip: !chromiumPath }, () => {
  const project = createProject(
    Object.fromEntries(Object.entries(SCRIPTS).map(([name, text]) => [`${name}.js`, text])),
    after,
  );
  let browser;

  before(async () => {
    project.shell('joyquery-compile "td.clue parent::tr" -o rows.js');
    project.bundle('esbuild', {
      inlined: { entry: 'path.js', browser: true, options: { strict: true } },
      live: { entry: 'path.js', browser: true },
      compiled: { entry: 'compiled.js', browser: true },
      module: { entry: 'module.js', browser: true },
      standard: { entry: 'standard.js', browser: true },
    });
    browser = await launchChromium();
  });
  after(() => browser?.close());

  async function outcomeOf(name) {
    const page = await browser.newPage();
    await page.addInitScript(spy);
    await page.route('**/*', (route) =>
      route.fulfill(
        route.request().url().endsWith('.js')
          ? { contentType: 'text/javascript', body: project.read(`out/esbuild/${name}.cjs`) }
          : {
              contentType: 'text/html',
              headers: { 'Content-Security-Policy': "default-src 'none'; script-src 'self'" },
              body: PAGE,
            },
      ),
    );
    await page.goto('http://localhost/');
    return { found: await page.title(), ...(await page.evaluate(() => globalThis.seen)) };
  }

  for (const [title, name, expected] of [
    ['an inlined bundle works', 'inlined', { found: 'r1', attempts: 0 }],
    ['a precompiled module works', 'module', { found: 'r1', attempts: 0 }],
    [
      'a standard selector takes the built-in route',
      'standard',
      { found: 'c1', handedOver: ['tr > td.clue'] },
    ],
    ['any other runs as closures', 'live', { found: 'r1', attempts: 0 }],
    ['so do compiled selectors, after one attempt', 'compiled', { found: 'r1', attempts: 1 }],
  ]) {
    test(title, async () => expect(await outcomeOf(name)).toMatchObject(expected));
  }
});
