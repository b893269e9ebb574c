// Installing twice, undoing, other windows, and what stays in memory.

import { deepEqual, equal, ok, throws } from 'node:assert/strict';
import { createRequire } from 'node:module';
import { setTimeout } from 'node:timers/promises';
import { install } from 'joyquery/install';
import { isServed, WITH_CASCADE } from './scenario.js';

const require = createRequire(import.meta.url);

/** The properties of all the prototypes that might be changed. */
function descriptorsOf({ document }) {
  const nodes = [document, document.createElement('iframe'), document.createDocumentFragment()];
  const chainOf = (object) => (object ? [object, ...chainOf(Object.getPrototypeOf(object))] : []);
  const prototypes = nodes.flatMap((node) => chainOf(node).slice(1));
  // The keys get a prefix, since `deepEqual` compares a member named `constructor` by identity.
  return prototypes.map((owner) =>
    Object.fromEntries(
      Reflect.ownKeys(owner).map((key) => [
        `.${String(key)}`,
        Object.getOwnPropertyDescriptor(owner, key),
      ]),
    ),
  );
}

const takesExtensions = ({ document }) => {
  try {
    return document.querySelector('body parent::html') !== null;
  } catch {
    return false;
  }
};

/** As a test runner loads it for each file. */
function anotherCopy() {
  delete require.cache[require.resolve('joyquery/install')];
  return require('joyquery/install').install;
}

async function areCollected(references) {
  const areGone = () => references.every((reference) => reference.deref() === undefined);
  // V8 holds on to what it is still optimising, and to whatever `deref` gave in this turn.
  for (let round = 0; round < 50; round++) {
    await setTimeout(10);
    globalThis.gc();
    if (areGone()) return true;
  }
  return false;
}

export const LIFETIME_SCENARIOS = [
  [
    'restores the host when undone',
    ({ open, install }) => {
      const window = open('<p></p>');
      const [before, { getComputedStyle }] = [descriptorsOf(window), window];
      const undo = install(window);
      const { querySelector } = window.document;
      deepEqual([querySelector.name, querySelector.length], ['querySelector', 1]);
      undo();
      deepEqual(descriptorsOf(window), before);
      equal(window.getComputedStyle, getComputedStyle);
      equal(querySelector.call(window.document, 'p').localName, 'p');
      install(window);
      undo();
      ok(isServed(window.document));
    },
  ],
  [
    'can be installed twice, and undone in either order',
    ({ open, install }) => {
      for (const order of [
        [0, 1],
        [1, 0],
      ]) {
        const window = open();
        const [before, { getComputedStyle }] = [descriptorsOf(window), window];
        const undos = [install(window), install(window, { extensions: true })];
        ok(takesExtensions(window));
        undos[order[0]]();
        deepEqual([isServed(window.document), takesExtensions(window)], [true, order[0] === 0]);
        undos[order[1]]();
        deepEqual(descriptorsOf(window), before);
        equal(window.getComputedStyle, getComputedStyle);
      }
    },
  ],
  [
    'is not wrapped again by another copy of joyquery',
    ({ installed }) => {
      const window = installed('<p></p>');
      const { matches } = window.document.body;
      const undo = anotherCopy()(window, { extensions: true });
      ok(window.document.body.matches === matches && takesExtensions(window));
      equal(window.document.querySelector('p:hover'), null);
      undo();
      ok(isServed(window.document) && !takesExtensions(window));
    },
  ],
  [
    'leaves a later replacement in place when undone',
    ({ open, install }) => {
      const window = open();
      const { prototype } = window.Element;
      const original = prototype.closest;
      const undo = install(window);
      const ours = prototype.closest;
      function spy(selector) {
        return ours.call(this, selector);
      }
      prototype.closest = spy;
      undo();
      const { body } = window.document;
      deepEqual(
        [prototype.closest, body.closest('body') === body, isServed(body, 'closest')],
        [spy, true, false],
      );
      prototype.closest = original;
    },
  ],
  [
    'gives each window its own options',
    ({ installed }) => {
      const windows = [installed(''), installed('', { extensions: true }), installed('')];
      deepEqual(windows.map(takesExtensions), [false, true, false]);
    },
  ],
  [
    'leaves other windows alone',
    ({ open, install }) => {
      const windows = [open(), open(), open()];
      install(windows[0])();
      install(windows[1]);
      deepEqual(
        windows.map(({ document }) => isServed(document)),
        [false, true, false],
      );
    },
    WITH_CASCADE,
  ],
  [
    'refuses what is not a window',
    ({ open }) => {
      for (const given of [undefined, {}, open().document]) throws(() => install(given), TypeError);
    },
  ],
];

/** It never undoes, so it runs last. */
export const COLLECTION_SCENARIO = [
  'lets a closed window be collected',
  async ({ open }) => {
    async function use() {
      const window = open(`<style>p b { color: red }</style>${'<p><b></b></p>'.repeat(150)}`);
      const { document } = window;
      install(window);
      for (let count = 0; count < 5; count++) document.querySelectorAll('p b')[0].matches('b');
      ok(!window.getComputedStyle || window.getComputedStyle(document.querySelector('b')).color);
      ok(document.evaluate('//b', document).iterateNext());
      await (window.happyDOM?.close() ?? window.close?.());
      return new WeakRef(document);
    }
    const references = [await use(), await use()];
    // Some hosts keep their latest document.
    await use();
    ok(await areCollected(references));
  },
];
