// Opens windows whose selector engine is timed: the public methods, and the cascade's way in.

import { createRequire } from 'node:module';

const require = createRequire(import.meta.url);
const METHODS = ['querySelector', 'querySelectorAll', 'matches', 'closest'];

function implOf(node) {
  return node[Object.getOwnPropertySymbols(node).find(({ description }) => description === 'impl')];
}

async function jsdomOpener(name) {
  const { JSDOM, VirtualConsole } = await import(name);
  return (markup) => new JSDOM(markup, { virtualConsole: new VirtualConsole() }).window;
}

/** Each gives `open(markup)`, and `timeCascade(window)` if it has a cascade. */
const LOADERS = {
  'jsdom 26': async ({ timed, timeMethods }) => ({
    open: await jsdomOpener('jsdom-26'),
    timeCascade({ document }) {
      const { matchesDontThrow } = require('jsdom-26/lib/jsdom/living/helpers/selectors.js');
      // The first call makes the engine.
      timed(matchesDontThrow)(implOf(document.documentElement), 'html');
      timeMethods(implOf(document)._nwsapiDontThrow, ['match']);
    },
  }),
  'jsdom 29': async ({ timed, timeMethods }) => ({
    open: await jsdomOpener('jsdom'),
    timeCascade({ document }) {
      const engine = timed(() => implOf(document)._getDOMSelector())();
      timeMethods(engine, ['check', 'extractSubjects']);
    },
  }),
  async 'happy-dom'({ timeMethods }) {
    const { Window } = await import('happy-dom');
    const { default: engine } = await import('happy-dom/lib/query-selector/QuerySelector.js');
    const settings = {
      disableJavaScriptFileLoading: true,
      disableCSSFileLoading: true,
      disableIframePageLoading: true,
    };
    return {
      open(markup) {
        const window = new Window({ settings });
        window.document.write(markup);
        return window;
      },
      timeCascade(window) {
        timeMethods(engine, ['matches']);
        // joyquery prepares each element's cache here, and happy-dom does next to nothing.
        timeMethods(window, ['getComputedStyle']);
      },
    };
  },
  linkedom: async () => ({ open: (await import('linkedom')).parseHTML }),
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

/** Gives `open(markup, { styled })`. Installing joyquery, and all that it loads later, is engine time. */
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
