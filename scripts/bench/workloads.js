// Each workload gives times in milliseconds, by selector and then by engine.

import { pathToFileURL } from 'node:url';
import { index, matches, selectAll, selectOne, compile } from 'joyquery';
import { elementsOf } from '../lib/elements.js';
import { precompiledPath } from '../lib/precompile.js';
import { race } from './timing.js';
import { BARE_WALKS, changer, repeated } from './trees.js';

const JOYQUERY = { all: selectAll, first: selectOne, matches };

function mapValues(object, transform) {
  return Object.fromEntries(
    Object.entries(object).map(([key, value]) => [key, transform(value, key)]),
  );
}

function bySelector(selectors, measure) {
  return Object.fromEntries(
    selectors.map((selector, place) => [selector, measure(selector, place)]),
  );
}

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

function usedMemory() {
  for (let round = 0; round < 3; round++) globalThis.gc();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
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
    return againstPeers(setting, testAll, { before: setting.change, budget: 20, least: 1 });
  },

  cold(setting) {
    let count = 0;
    // New code too, not only new text: V8 keeps the code of a source that it has seen.
    const unseen = (engine, selector) =>
      engine.all(`${selector}:not(#unseen${count++})`, setting.document);
    return againstPeers(setting, unseen, { before: setting.change, budget: 20 });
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

  overhead({ css, parse, page }) {
    const sides = mapValues({ on: true, off: false }, (auto_index) => {
      const document = parse(page);
      return {
        document,
        options: { auto_index },
        change: changer(document),
        queries: 0,
        changes: 0,
      };
    });
    // Sums, not medians: the rare builds are the very cost in question.
    for (let round = 0; round < 1200; round++) {
      for (const side of round % 2 ? [sides.on, sides.off] : [sides.off, sides.on]) {
        const start = performance.now();
        for (let count = 0; count < 10; count++) side.change();
        const changed = performance.now();
        selectAll(css[(round >> 1) % css.length], side.document, side.options);
        side.changes += changed - start;
        side.queries += performance.now() - changed;
      }
    }
    return {
      queries: mapValues(sides, (side) => side.queries),
      changes: mapValues(sides, (side) => side.changes),
    };
  },

  scale({ host, css, parse, page, document }) {
    const large = parse(repeated(page, 10));
    const options = { auto_index: false };
    // One after the other, so that neither page pushes the other out of the processor's cache.
    const time = (task) => race({ task }, { least: 5 }).task;
    const both = (task) => ({ once: time(task(document)), tenfold: time(task(large)) });
    const times = bySelector(css, (selector) =>
      both((root) => () => selectAll(selector, root, options)),
    );

    const before = usedMemory();
    const handle = index(large);
    for (const selector of css) selectAll(selector, large);
    const bytes = (usedMemory() - before) / selectAll('*', large).length;
    handle.dispose();
    return { times, walk: both(BARE_WALKS[host]), bytes };
  },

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
