// The recorded cases, and random ones that Chromium answers, on every host and route.
// XPATH_SEEDS=first,count tries other random documents.

import { deepStrictEqual, equal, ok } from 'node:assert/strict';
import { describe, test } from 'node:test';
import { openPage } from '../../test-kit/browser-page.js';
import { chromiumPath, launchChromium } from '../../test-kit/chromium.js';
import { addressBook } from './kit/addresses.js';
import { loadEngine, loadParsers } from './kit/engine.js';
import { recordedDocuments } from './kit/recorded.js';
import { failuresOf } from './kit/run-cases.js';
import { splitTexts } from './kit/split-texts.js';

const [FIRST_SEED, SEEDS] = (process.env.XPATH_SEEDS ?? '0,90').split(',').map(Number);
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

/** Also tells how many programs ran on an index. */
function withIndex(trees) {
  const handles = trees.flatMap(({ document, book, options }) =>
    [document, book.nodeAt(0)].map((root) => engine.index(root, options)),
  );
  const programs = new Set();
  const { onEmit } = engine.tiering;
  engine.tiering.onEmit = (tier, program) => (onEmit(tier), programs.add(program));
  const failures = failuresOn(trees);
  handles.forEach((handle) => handle.dispose());
  const usedIndex = (link) => link !== undefined && (link.host.isIndex || usedIndex(link.next));
  return { failures, indexed: [...programs].filter(({ linked }) => usedIndex(linked)).length };
}

/** As fields run: all the expressions on one tree share their memos. */
function sharing({ book, cases, options }) {
  const shared = new engine.SharedMemos();
  const by = (method) => (text, node) =>
    engine.compileXPath(text, options)[method](node, options, shared);
  return failuresOf({ select: by('evaluate'), select1: by('first') }, book, cases, options);
}

let attempts = 0;

/** Runs in a copy of the engine that has never seen `new Function` work. */
function withoutNewFunction(trees) {
  const { Function } = globalThis;
  const tiers = new Set();
  Object.assign(forbidden.tiering, { firstTier: 'generated', onEmit: (tier) => tiers.add(tier) });
  globalThis.Function = new Proxy(Function, {
    construct() {
      attempts++;
      throw new EvalError('Code generation from strings disallowed for this context');
    },
  });
  try {
    return { failures: failuresOn(trees, forbidden), tiers: [...tiers] };
  } finally {
    globalThis.Function = Function;
  }
}

for (const [host, parse] of Object.entries(parsers)) {
  const documents = [...recorded, ...(chromium?.random.slice(0, SEEDS_ON_HOSTS) ?? [])];
  const trees = await treesOf(parse, documents);
  describe(
    `${host}, ${trees.length} of ${documents.length} trees`,
    { skip: documents.length === 0 },
    () => {
      test('builds a fair share of the trees', () => ok(trees.length >= documents.length / 8));

      for (const tier of ['closures', 'generated']) {
        test(tier, () => expectNone(engine.inTier(tier, () => failuresOn(trees))));
        test(`${tier}, on the index`, () => {
          const { failures, indexed } = engine.inTier(tier, () => withIndex(trees));
          expectNone(failures);
          ok(indexed > 50, `Only ${indexed} programs ran on the index`);
        });
      }

      test('with shared memos', () => expectNone(trees.flatMap(sharing)));

      test('without new Function', () => {
        const { failures, tiers } = withoutNewFunction(trees);
        expectNone(failures);
        equal(attempts, 1);
        deepStrictEqual(tiers, ['closures']);
      });
    },
  );
}
