// The workloads that compare joyquery with itself: what the index costs, and how time grows.

import { setTimeout } from 'node:timers/promises';
import { index, selectAll } from 'joyquery';
import { bySelector, mapValues, median, race } from './timing.js';
import { BARE_WALKS, changer, repeated } from './trees.js';

/** Time with `auto_index` over time without, on a tree that changes between all queries. */
export function overhead({ css, parse, page }) {
  // An index leaves listeners behind, so each tree serves one side. Having several evens out their
  // luck in memory.
  const trees = ['on', 'off', 'off', 'on', 'off', 'on', 'on', 'off'].map((side) => {
    const document = parse(page);
    return { side, document, change: changer(document) };
  });

  /** Sums, because rare work is the very cost in question. */
  function period() {
    const spent = { queries: { on: 0, off: 0 }, changes: { on: 0, off: 0 } };
    for (const { side, document, change } of trees) {
      for (const selector of css) {
        const start = performance.now();
        for (let count = 0; count < 10; count++) change();
        const changed = performance.now();
        selectAll(selector, document, { auto_index: side === 'on' });
        spent.changes[side] += changed - start;
        spent.queries[side] += performance.now() - changed;
      }
    }
    return mapValues(spent, ({ on, off }) => on / off);
  }

  const periods = Array.from({ length: 11 }, period);
  const typical = (key) => median(periods.map((ratios) => ratios[key]));
  const canChange = trees[0].document.createElement !== undefined;
  return { queries: typical('queries'), changes: canChange ? typical('changes') : null };
}

/** Yields between collections, since a `WeakRef` holds its target until then. */
export async function usedMemory() {
  for (let round = 0; round < 5; round++) {
    await setTimeout(20);
    globalThis.gc();
  }
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
}

async function bytesOfIndex(document, selectors) {
  const before = await usedMemory();
  const handle = index(document);
  for (const selector of selectors) selectAll(selector, document);
  const bytes = (await usedMemory()) - before;
  handle.dispose();
  return bytes / selectAll('*', document).length;
}

/** Ten separate pages are as far from fitting the processor's cache as the tenfold one is. */
export async function scale({ host, css, parse, page }) {
  const pages = Array.from({ length: 10 }, () => parse(page));
  const large = parse(repeated(page, 10));

  function timesOf(taskOn) {
    const tasks = pages.map(taskOn);
    const sizes = {
      once: tasks[0],
      tenfold: taskOn(large),
      tenPages: () => tasks.forEach((task) => task()),
    };
    // One after the other, so that no page pushes another out of that cache.
    return mapValues(sizes, (task) => race({ task }, { least: 5 }).task);
  }

  const search = (selector) => (root) => () => selectAll(selector, root, { auto_index: false });
  const times = bySelector(css, (selector) => timesOf(search(selector)));
  const walks = Array.from({ length: 7 }, () => timesOf(BARE_WALKS[host]));
  const bytes = await bytesOfIndex(large, css);

  const indexedTimes = (root) => {
    const handle = index(root);
    const all = bySelector(css, (selector) => race({ task: () => selectAll(selector, root) }).task);
    handle.dispose();
    return all;
  };
  // The first pass warms the code, which would otherwise slow the small page alone.
  const [, once, tenfold] = [pages[0], pages[0], large].map(indexedTimes);
  return {
    times,
    walk: median(walks.map(({ tenfold, once }) => tenfold / once)),
    indexed: bySelector(css, (selector) => ({ once: once[selector], tenfold: tenfold[selector] })),
    bytes,
  };
}
