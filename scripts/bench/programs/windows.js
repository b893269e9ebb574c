// Opens windows whose selector engine is timed: the public methods, and the cascade's way in.

import { equal } from 'node:assert/strict';
import { createRequire } from 'node:module';
import { WINDOWS } from '../../../packages/test-kit/windows.js';

const require = createRequire(import.meta.url);
const METHODS = ['querySelector', 'querySelectorAll', 'matches', 'closest'];

function implOf(node) {
  return node[Object.getOwnPropertySymbols(node).find(({ description }) => description === 'impl')];
}

/** jsdom 26 takes whichever nwsapi 2.2 is installed, and their speeds differ several times over. */
function jsdom26With(nwsapi, version) {
  return async ({ timed, timeMethods, withJoyquery }) => {
    const requiredByJsdom = createRequire(require.resolve('jsdom-26')).resolve('nwsapi');
    require(nwsapi);
    require.cache[requiredByJsdom] = require.cache[require.resolve(nwsapi)];
    const open = await WINDOWS.jsdom(import('jsdom-26'));
    const { matchesDontThrow } = require('jsdom-26/lib/jsdom/living/helpers/selectors.js');
    function timeCascade({ document }) {
      // The first call makes the engine.
      timed(matchesDontThrow)(implOf(document.documentElement), 'html');
      const engine = implOf(document)._nwsapiDontThrow;
      equal(engine.Version, withJoyquery ? undefined : `nwsapi-${version}`);
      timeMethods(engine, ['match']);
    }
    return { open, timeCascade };
  };
}

/** Each gives `open(markup)`, and `timeCascade(window)` if it has a cascade. */
const LOADERS = {
  'jsdom 26 with nwsapi 2.2.28': jsdom26With('nwsapi', '2.2.28'),
  'jsdom 26 with nwsapi 2.2.16': jsdom26With('nwsapi-2.2.16', '2.2.16'),
  'jsdom 29': async ({ timed, timeMethods }) => ({
    open: await WINDOWS.jsdom(),
    timeCascade({ document }) {
      const engine = timed(() => implOf(document)._getDOMSelector())();
      timeMethods(engine, ['check', 'extractSubjects']);
    },
  }),
  'happy-dom': async ({ timeMethods }) => ({
    open: await WINDOWS['happy-dom'](),
    timeCascade(window) {
      timeMethods(require('happy-dom/lib/query-selector/QuerySelector.js').default, ['matches']);
      // Styles are worked out later, when they are read, but joyquery prepares for that here.
      timeMethods(window, ['getComputedStyle']);
    },
  }),
  linkedom: async () => ({ open: await WINDOWS.linkedom() }),
};

function timePrototypes({ document }, timeMethods, seen) {
  for (const node of [document, document.documentElement, document.createDocumentFragment()]) {
    for (let owner = node; (owner = Object.getPrototypeOf(owner)) && !seen.has(owner);) {
      seen.add(owner);
      timeMethods(
        owner,
        METHODS.filter((name) => Object.hasOwn(owner, name)),
      );
    }
  }
}

/**
 * Gives `open(markup, { styled })`. Installing joyquery is engine time. Importing it is not, as a
 * host's own engine is imported with the host.
 */
export async function windowOpener(host, context) {
  const { open, timeCascade } = await LOADERS[host](context);
  const { timed, timeMethods, withJoyquery } = context;
  const install = withJoyquery ? timed((await import('joyquery/install')).install) : () => {};
  const seen = new WeakSet();
  return (markup, { styled } = {}) => {
    const window = open(markup);
    install(window);
    timePrototypes(window, timeMethods, seen);
    if (styled) timeCascade(window);
    return window;
  };
}
