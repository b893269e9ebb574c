// Many selectors, each used little or all in one list: `first-uses.js WORKLOAD HOST ENGINE`.
// Each engine has a fresh process, and its warming up is timed too.

import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';
import { reply, runInChild } from '../../packages/test-kit/child-process.js';
import { elementsOf } from '../../packages/test-kit/elements.js';
import { HOSTS } from '../../packages/test-kit/hosts.js';
import { PEERS } from '../../packages/test-kit/peers.js';
import { markdownTable } from '../../packages/test-kit/table.js';
import { usedMemory } from './costs.js';
import { readInputs } from './inputs.js';
import { cell } from './report.js';
import { median } from './timing.js';
import { changer } from './trees.js';

const range = (count, item) => Array.from({ length: count }, (_, place) => item(place));
const pageOf = (body) => `<!DOCTYPE html><html><head></head><body>${body}</body></html>`;
const read = (name) => readFileSync(createRequire(import.meta.url).resolve(name), 'utf8');

/** 50,000 elements, of which a few hundred match. */
function list(length, selectorOf) {
  return {
    peers: [['domhandler', 'css-select']],
    markup() {
      const cells = (row) => range(4, (n) => `<td class="c${4 * row + n} x">w${row}; text</td>`);
      const rows = range(10_000, (row) => `<tr class="a${row}">${cells(row).join('')}</tr>`);
      return pageOf(`<table>${rows.join('')}</table>`);
    },
    task(engine, document) {
      const selector = range(length, selectorOf).join(', ');
      return () => engine.all(selector, document).length;
    },
  };
}

/** 100 elements. */
const newSelectors = (rounds) => ({
  peers: [
    ['linkedom', 'linkedom'],
    ['happy-dom', 'happy-dom'],
    ['jsdom', 'jsdom'],
    ['domhandler', 'css-select'],
  ],
  markup: () =>
    pageOf(`<ul>${range(50, (n) => `<li data-k="k${150 * n}"><a>x</a></li>`).join('')}</ul>`),
  rounds,
  task: (engine, document) => (round) =>
    range(500, (n) => engine.first(`[data-k="k${500 * round + n}"]`, document)).filter(Boolean)
      .length,
});

/** The page and the selectors of the single queries, the selectors in turn. */
const firstQueries = (movesAnElement) => ({
  peers: [['linkedom', 'linkedom']],
  markup: () => readInputs({}).page,
  task(engine, document) {
    // linkedom's `:empty` is wrong.
    const css = readInputs({}).css.filter((selector) => !selector.includes(':empty'));
    const change = movesAnElement ? changer(document) : () => {};
    const countOf = (selector) => (change(), engine.all(selector, document).length);
    return () => range(120, (n) => countOf(css[n % css.length])).join();
  },
});

const WORKLOADS = {
  'The first 120 queries, an element moved before each': firstQueries(true),
  'The first 120 queries, on a tree that stays': firstQueries(false),
  '`index()` and 24 selectors, the median of 99 rounds': {
    peers: [['domhandler', 'css-select']],
    markup: () => readInputs({}).page,
    rounds: 99,
    task(engine, document) {
      const selectors = readInputs({}).css.slice(0, 24);
      return () => {
        const handle = engine.index?.(document);
        const counts = selectors.map((selector) => engine.all(selector, document).length);
        handle?.dispose();
        return counts.join();
      };
    },
  },
  '500 `selectOne`, each with a new `[data-k="…"]`': newSelectors(1),
  'The same, the median of 15 rounds': newSelectors(15),
  '`matches` with 1,400 selectors in turn': {
    // nwsapi 2.2.16 gives other answers.
    peers: [['jsdom', 'nwsapi']],
    markup: () => read('startbootstrap-sb-admin-2/index.html'),
    async task(engine, document) {
      const { parse } = await import('postcss');
      const all = new Set();
      parse(read('startbootstrap-sb-admin-2/css/sb-admin-2.css')).walkRules((rule) => {
        if (!/::|:-|%|^(from|to)$|valid/.test(rule.selector)) all.add(rule.selector);
      });
      const selectors = [...all].slice(0, 1400);
      const elements = elementsOf(document);
      return () =>
        elements.map((one) => selectors.filter((text) => engine.matches(text, one)).length).join();
    },
  },
  'A list of 100 `.cN`': list(100, (n) => `.c${n}`),
  'A list of 1,000 `.cN`': list(1000, (n) => `.c${n}`),
  'A list of 500 `.aN td`': list(500, (n) => `.a${n} td`),
  'A list of 200 `:contains(wN)`': list(200, (n) => `:contains(w${n};)`),
};

/** Selectors for the cache to hold, by the kind that they stand for. */
const FLOODS = {
  short: [1_000_000, (n) => `p:not(.c${n})`],
  long: [20_000, (n) => `${'body > p:first-child:not([a=b]), '.repeat(30)}#i${n}`],
};

async function timeOne(name, host, engineName) {
  const { markup, task, rounds = 1 } = WORKLOADS[name];
  const document = (await HOSTS[host]())(markup());
  const { selectAll: all, selectOne: first, matches, index } = await import('joyquery');
  const engine =
    engineName === 'joyquery'
      ? { all, first, matches, index }
      : (await PEERS[host]())[engineName](document);
  const run = await task(engine, document);
  const answers = [];
  const times = range(rounds, (round) => {
    const start = performance.now();
    answers.push(run(round));
    return performance.now() - start;
  });
  return { answer: answers.join(), time: median(times) };
}

async function megabytesAfter(flood) {
  const [count, selectorOf] = FLOODS[flood];
  const { selectOne } = await import('joyquery');
  const document = (await HOSTS.domhandler())(pageOf('<p></p>'));
  const before = await usedMemory();
  for (let n = 0; n < count; n++) selectOne(selectorOf(n), document);
  return ((await usedMemory()) - before) / 1e6;
}

const inChild = (...args) =>
  runInChild(new URL(import.meta.url), args, ['--expose-gc', '--max-old-space-size=512']);

export async function measureFirstUses({ runs, only = '' }) {
  const rows = [['Work', 'Peer', 'joyquery, ms', 'Times as fast']];
  for (const [name, { peers }] of Object.entries(WORKLOADS).filter(([key]) => key.includes(only))) {
    for (const [host, peer] of peers) {
      const pairs = [];
      while (pairs.length < runs) {
        const [own, other] = [
          await inChild(name, host, 'joyquery'),
          await inChild(name, host, peer),
        ];
        if (own.answer !== other.answer) throw new Error(`${peer} disagrees on ${name}`);
        pairs.push([own.time, other.time]);
      }
      const times = cell(
        pairs.map(([own]) => own),
        (time) => time.toFixed(0),
      );
      rows.push([name, peer, times, cell(pairs.map(([own, other]) => other / own))]);
    }
  }
  return markdownTable(rows);
}

export async function measureCache() {
  const rows = [['The cache after', 'MB']];
  for (const [flood, [count]] of Object.entries(FLOODS)) {
    rows.push([
      `${count.toLocaleString('en')} ${flood} selectors`,
      (await inChild(flood)).toFixed(0),
    ]);
  }
  return markdownTable(rows);
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const args = process.argv.slice(2);
  reply(await (args[0] in FLOODS ? megabytesAfter(...args) : timeOne(...args)));
}
