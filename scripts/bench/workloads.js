// Each workload gives times in milliseconds, by selector and then by engine.

import { pathToFileURL } from 'node:url';
import { setFlagsFromString } from 'node:v8';
import { index, matches, selectAll, selectOne, compile } from 'joyquery';
import { elementsOf } from '../../packages/test-kit/elements.js';
import { precompiledPath } from '../../packages/test-kit/precompile.js';
import { overhead, scale } from './costs.js';
import { bySelector, mapValues, race } from './timing.js';
import { BARE_WALKS, changer } from './trees.js';

const JOYQUERY = { all: selectAll, first: selectOne, matches };

/** Races joyquery and the peers that agree with it on each standard selector. */
function againstPeers({ css, peersFor }, task, options) {
  return bySelector(css, (selector) =>
    race(
      mapValues(
        { joyquery: JOYQUERY, ...peersFor(selector) },
        (engine) => () => task(engine, selector),
      ),
      options,
    ),
  );
}

function cold(setting) {
  let count = 0;
  const unseen = (engine, selector) =>
    engine.all(`${selector}:not(#unseen${count++})`, setting.document);
  return againstPeers(setting, unseen, { before: setting.change, budget: 20 });
}

export const WORKLOADS = {
  single: (setting) =>
    againstPeers(setting, (engine, selector) => engine.all(selector, setting.document), {
      before: setting.change,
    }),

  first: (setting) =>
    againstPeers(setting, (engine, selector) => engine.first(selector, setting.document), {
      before: setting.change,
      budget: 20,
    }),

  matches(setting) {
    const elements = elementsOf(setting.document);
    const testAll = (engine, selector) =>
      elements.filter((element) => engine.matches(selector, element));
    // happy-dom keeps each element's answers until that element changes.
    function touchAll() {
      setting.change();
      for (const element of elements) {
        element.setAttribute('data-touched', '');
        element.removeAttribute('data-touched');
      }
    }
    const turns =
      setting.host === 'happy-dom' ? { before: touchAll, most: 9 } : { before: setting.change };
    return againstPeers(setting, testAll, { ...turns, budget: 20, least: 1 });
  },

  cold,

  /** Selectors that differ only in their strings have one source, whose code V8 keeps. */
  coldest(setting) {
    setFlagsFromString('--no-compilation-cache');
    return cold(setting);
  },

  batch({ host, css, peers, peersFor, parse, page }) {
    const document = parse(page);
    const change = changer(document);
    const selectors = css.filter((selector) => Object.keys(peersFor(selector)).length > 0);
    const tasks = mapValues({ joyquery: () => JOYQUERY, ...peers }, (onDocument, name) => {
      const engine = onDocument(document);
      // A selector that a peer gets wrong costs that peer nothing.
      const own = selectors.filter((selector) => name === 'joyquery' || name in peersFor(selector));
      return () => {
        const handle = name === 'joyquery' && host === 'domhandler' ? index(document) : null;
        for (const selector of own) engine.all(selector, document);
        handle?.dispose();
      };
    });
    return { all: race(tasks, { before: change, budget: 1000, least: 5 }) };
  },

  paths: ({ host, paths, document, change }) =>
    bySelector(paths, (selector) => {
      const options = { dialect: 'joyquery' };
      return race(
        {
          joyquery: () => selectAll(selector, document, options),
          walk: BARE_WALKS[host](document),
        },
        { before: change },
      );
    }),

  overhead,
  scale,

  async precompiled({ css, document, change }) {
    const module = await import(pathToFileURL(precompiledPath('bench')));
    return bySelector(css, (selector, place) => {
      const engines = {
        precompiled: module[`selector${place}`],
        live: compile(selector, { dialect: 'css' }),
      };
      return race(
        mapValues(engines, (compiled) => () => compiled.all(document)),
        { before: change, budget: 20 },
      );
    });
  },
};
