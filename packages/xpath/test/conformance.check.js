// The recorded cases, and random ones that Chromium answers, on every host and route.
// XPATH_SEEDS=first,count tries other random documents.

import { deepStrictEqual, ok } from 'node:assert/strict';
import { describe, test } from 'node:test';
import { openPage } from '../../test-kit/browser-page.js';
import { chromiumPath, launchChromium } from '../../test-kit/chromium.js';
import { addressBook } from './kit/addresses.js';
import { loadEngine, loadParsers } from './kit/engine.js';
import { recordedDocuments } from './kit/recorded.js';
import { failuresOf } from './kit/run-cases.js';
import { splitTexts } from './kit/split-texts.js';

const [FIRST_SEED, SEEDS] = (process.env.XPATH_SEEDS ?? '0,60').split(',').map(Number);
const CASES_PER_SEED = 50;
/** All run in Chromium, and this many of the documents on the other hosts too. */
const SEEDS_ON_HOSTS = 15;

const [engine, forbidden, parsers] = await Promise.all([loadEngine(), loadEngine(), loadParsers()]);
const recorded = (recordedDocuments() ?? []).map((document) => ({
  ...document,
  outline: addressBook(parsers.jsdom(document.markup, document.type)).outline,
}));

async function askChromium() {
  const browser = await launchChromium();
  try {
    const page = await openPage(
      browser,
      `export * from './packages/xpath/test/kit/in-chromium.js'`,
    );
    const record = ([first, length, count]) =>
      Array.from({ length }, (_, place) => globalThis.kit.record(first + place, count));
    const random = await page.evaluate(record, [FIRST_SEED, SEEDS, CASES_PER_SEED]);
    const inPage = await page.evaluate(
      (all) => all.flatMap(globalThis.kit.failuresInPage),
      recorded,
    );
    return { random, failures: [...inPage, ...random.flatMap(({ failures }) => failures)] };
  } finally {
    await browser.close();
  }
}

const chromium = chromiumPath && (await askChromium());
const expectNone = (failures) => deepStrictEqual(failures.slice(0, 5), []);

test('in Chromium', { skip: !chromium }, () => expectNone(chromium.failures));

/** Those for which the host's parser builds the same tree. */
async function treesOf(parse, documents) {
  const trees = [];
  for (const { markup, type, namespaces, outline, cases } of documents) {
    const document = splitTexts(await parse(markup, type));
    const book = addressBook(document);
    const options = { namespaces, xml: type !== 'text/html', auto_index: false };
    if (book.outline === outline) trees.push({ document, book, cases, options });
  }
  return trees;
}

const failuresOn = (trees, api = engine) =>
  trees.flatMap(({ book, cases, options }) => failuresOf(api, book, cases, options));

function withIndex(trees) {
  const handles = trees.flatMap(({ document, book, options }) =>
    [document, book.nodeAt(0)].map((root) => engine.index(root, options)),
  );
  const { onEmit } = engine.tiering;
  let indexed = 0;
  engine.tiering.onEmit = (tier, program) => {
    onEmit(tier);
    if (program.linked?.host.isIndex) indexed++;
  };
  const failures = failuresOn(trees);
  engine.tiering.onEmit = onEmit;
  handles.forEach((handle) => handle.dispose());
  ok(indexed > 10 * trees.length, `Only ${indexed} programs ran on the index`);
  return failures;
}

/** As fields run: all the expressions on one tree share their memos. */
function sharing({ book, cases, options }) {
  const shared = new engine.SharedMemos();
  const by = (method) => (text, node) =>
    engine.compileXPath(text, options)[method](node, options, shared);
  return failuresOf({ select: by('evaluate'), select1: by('first') }, book, cases, options);
}

/** Runs in a copy of the engine that has never seen `new Function` work. */
function withoutNewFunction(run) {
  const { Function } = globalThis;
  const tiers = new Set();
  let attempts = 0;
  Object.assign(forbidden.tiering, { firstTier: 'generated', onEmit: (tier) => tiers.add(tier) });
  globalThis.Function = new Proxy(Function, {
    construct() {
      attempts++;
      throw new EvalError('Code generation from strings disallowed for this context');
    },
  });
  try {
    run((trees) => failuresOn(trees, forbidden));
  } finally {
    globalThis.Function = Function;
  }
  deepStrictEqual({ attempts, tiers: [...tiers] }, { attempts: 1, tiers: ['closures'] });
}

/** Each calls `run` with a function from trees to their failures. */
const ROUTES = {
  closures: (run) => engine.inTier('closures', () => run(failuresOn)),
  generated: (run) => engine.inTier('generated', () => run(failuresOn)),
  'closures, on the index': (run) => engine.inTier('closures', () => run(withIndex)),
  'generated, on the index': (run) => engine.inTier('generated', () => run(withIndex)),
  'with shared memos': (run) => run((trees) => trees.flatMap(sharing)),
  'without new Function': withoutNewFunction,
};

const random = chromium ? chromium.random.slice(0, SEEDS_ON_HOSTS) : [];
const hosts = [];
for (const [name, parse] of Object.entries(parsers)) {
  hosts.push({
    name,
    always: await treesOf(parse, recorded),
    byTurns: await treesOf(parse, random),
  });
}

describe('on every host', { skip: recorded.length + random.length === 0 }, () => {
  test('its parser builds a fair share of the trees', (context) => {
    for (const { name, always, byTurns } of hosts) {
      context.diagnostic(`${name}: ${always.length} recorded, ${byTurns.length} random`);
      ok(always.length >= recorded.length / 3 && byTurns.length >= random.length / 12, name);
    }
  });

  // A random tree takes every third route.
  Object.entries(ROUTES).forEach(([route, take], turn) => {
    test(route, () => {
      take((failuresAmong) => {
        for (const { name, always, byTurns } of hosts) {
          const trees = [...always, ...byTurns.filter((_, place) => (place + turn) % 3 === 0)];
          const failures = trees.length > 0 ? failuresAmong(trees) : [];
          expectNone(failures.map((failure) => ({ host: name, ...failure })));
        }
      });
    });
  });
});
