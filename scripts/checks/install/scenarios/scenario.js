// A scenario is `[name, check, hosts?]`. Its check is given the fixture below, and whatever it has
// installed is undone afterwards. It uses Node's assertions, so that it can run in any process.

import { install } from 'joyquery/install';
import { page } from '../../../../packages/test-kit/documents.js';

export const BODY = '<div id="d"><p id="a">x</p><p id="b" class="c"><null id="n"></null></p></div>';
export const METHODS = ['querySelector', 'querySelectorAll', 'matches', 'closest'];
export const WITH_CASCADE = ['jsdom', 'happy-dom'];

/** As in Jest. At `about:blank`, `pushState` throws. */
const OPTIONS = { url: 'http://localhost/', runScripts: 'outside-only' };

/** No host's own engine refuses a selector with these words. */
export function isServed(node, method = 'querySelector') {
  try {
    node[method]('p:contains(a), ::');
  } catch (error) {
    return /not a valid selector\. Expected/.test(error.message);
  }
  return false;
}

export async function runScenario(check, open) {
  const undos = [];
  const fixture = {
    open: (body = '') => open(page(body), OPTIONS),
    install(window, options) {
      undos.push(install(window, options));
      return undos.at(-1);
    },
    installed(body, options) {
      const window = fixture.open(body);
      fixture.install(window, options);
      return window;
    },
  };
  try {
    await check(fixture);
  } finally {
    for (const undo of undos.reverse()) undo();
  }
}
