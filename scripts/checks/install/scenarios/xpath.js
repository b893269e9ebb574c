// Where `install` puts XPath, and for how long. xpath-cases.js has its behaviour.

import { deepEqual, equal, ok, throws } from 'node:assert/strict';
import { setTimeout } from 'node:timers/promises';
import { BODY, WITH_CASCADE } from './scenario.js';

const CLASSES = ['XPathEvaluator', 'XPathExpression', 'XPathResult'];
const classesOf = (window) => CLASSES.map((name) => window[name]);

function hasXPath(document) {
  try {
    document.evaluate('[', document);
  } catch ({ message }) {
    return message.includes('(joyquery)');
  }
}

export const XPATH_SCENARIOS = [
  [
    'serves XPath until the last installation is undone',
    ({ open, install }) => {
      const window = open();
      const before = classesOf(window);
      const undos = [install(window), install(window)];
      const during = classesOf(window);
      ok(during.every((one, place) => one !== before[place]));
      undos[0]();
      deepEqual([hasXPath(window.document), classesOf(window)], [true, during]);
      undos[1]();
      deepEqual([hasXPath(window.document), classesOf(window)], [false, before]);
    },
  ],
  [
    'serves XPath in documents that are made later',
    ({ installed }) => {
      const { document, DOMParser } = installed();
      const parsed = ['text/html', 'text/xml', 'image/svg+xml'].map((type) =>
        new DOMParser().parseFromString('<svg></svg>', type),
      );
      const blank = document.implementation?.createHTMLDocument('') ?? document;
      deepEqual([...parsed, blank].map(hasXPath), [true, true, true, true]);
    },
  ],
  [
    'serves XPath in frames, and in no other window',
    ({ open, installed }) => {
      const other = open();
      const window = installed('<iframe srcdoc="a"></iframe>');
      const frame = window.document.querySelector('iframe').contentWindow;
      deepEqual([hasXPath(frame.document), hasXPath(other.document)], [true, false]);
      ok(frame.document.evaluate('/', frame.document) instanceof frame.XPathResult);
      throws(() => frame.document.createExpression(''), frame.DOMException);
      const across = window.document.evaluate('//body', frame.document);
      ok(across.iterateNext() === frame.document.body);
    },
    WITH_CASCADE,
  ],
  [
    "gives XPath's classes to a copy of the window, such as Vitest's",
    ({ open, install }) => {
      const window = open();
      const copy = { document: window.document };
      install(copy);
      ok(window.document.evaluate('1', window.document) instanceof copy.XPathResult);
    },
    WITH_CASCADE,
  ],
  [
    "keeps another DOM's XPath classes on the global object",
    ({ installed }) => {
      const native = (globalThis.XPathResult = class {});
      try {
        ok(hasXPath(installed().document));
        equal(globalThis.XPathResult, native);
      } finally {
        delete globalThis.XPathResult;
      }
    },
    ['linkedom'],
  ],
  [
    'notices a change to the tree of an XPath iterator after a pause',
    async ({ installed }) => {
      const { document } = installed(BODY);
      const iterator = document.evaluate('//p', document);
      await setTimeout(0);
      globalThis.gc();
      equal(iterator.iterateNext().id, 'a');
      document.body.append('t');
      await setTimeout(0);
      ok(iterator.invalidIteratorState);
    },
  ],
  [
    "keeps a resolver's exception as the cause",
    ({ installed }) => {
      const cause = new Error('From the resolver');
      function resolver() {
        throw cause;
      }
      throws(() => installed().document.createExpression('p:a', resolver), { cause });
    },
  ],
];
