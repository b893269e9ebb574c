// Every kind of node has the installed methods.

import { deepEqual, equal, ok, throws } from 'node:assert/strict';
import { ids } from '../../../../packages/test-kit/documents.js';
import { isServed, METHODS, BODY, WITH_CASCADE } from './scenario.js';

const FORM = '<form id="f"><select id="s"><option id="o"></option></select></form>';

export const NODE_SCENARIOS = [
  [
    'serves fragments, shadow roots and detached elements',
    ({ installed }) => {
      const { document } = installed(BODY);
      const shadowRoot = document.getElementById('d').attachShadow({ mode: 'open' });
      for (const root of [
        document.createDocumentFragment(),
        shadowRoot,
        document.createElement('b'),
      ]) {
        root.appendChild(document.createElement('em')).id = 'e';
        ok(isServed(root) && isServed(root, 'querySelectorAll') && isServed(root.firstChild));
        equal(ids(root.querySelectorAll('em')), 'e');
      }
      equal(document.querySelector('em'), null);
    },
  ],
  [
    'serves documents that are made later',
    ({ installed }) => {
      const { document, DOMParser } = installed('<template><p id="t"></p></template>');
      const xml = new DOMParser().parseFromString('<r><item id="x"></item></r>', 'text/xml');
      equal(ids(xml.querySelectorAll('r > item')), 'x');
      const { content } = document.querySelector('template');
      equal(ids(content.querySelectorAll('p')), 't');
      const blank = document.implementation?.createHTMLDocument('') ?? xml;
      for (const node of [xml, xml.documentElement, content, blank]) ok(isServed(node));
    },
  ],
  [
    'takes a document, and no other node, for a Document',
    ({ installed }) => {
      const { document, Document } = installed();
      const values = [document, document.body, document.createDocumentFragment(), null];
      deepEqual(
        values.map((value) => value instanceof Document),
        [true, false, false, false],
      );
    },
    WITH_CASCADE,
  ],
  [
    'serves forms and selects',
    ({ open, install }) => {
      const window = open();
      const undo = install(window);
      window.document.body.innerHTML = FORM;
      const [form, select] = ['f', 's'].map((id) => window.document.getElementById(id));
      for (const element of [form, select]) {
        for (const name of METHODS) ok(isServed(element, name), name);
        ok(element.closest('[id]') === element);
        equal(ids(element.querySelectorAll(':scope option')), 'o');
        ok(element.matches(':scope:first-child:last-child'));
      }
      ok(form.querySelector(':scope > *') === select);
      ok(select.querySelector('option').closest('form') === form);
      undo();
      ok(!isServed(form) && !isServed(select));
    },
  ],
  [
    'serves a form that was queried before',
    ({ open, install }) => {
      const window = open(FORM);
      const form = window.document.getElementById('f');
      form.querySelector('option');
      install(window);
      ok(isServed(form));
    },
  ],
  [
    'serves frames, until it is undone',
    ({ open, install }) => {
      const window = open('<iframe id="old" srcdoc="a"></iframe>');
      const { document } = window;
      const undo = install(window);
      const later = document.body.appendChild(document.getElementById('old').cloneNode());
      const frames = [document.getElementById('old'), later];
      const documents = frames.map((frame) => frame.contentDocument);
      deepEqual(
        documents.map((one) => isServed(one)),
        [true, true],
      );
      throws(() => later.contentDocument.querySelector(''), later.contentWindow.DOMException);
      ok(later.contentDocument.querySelectorAll('*') instanceof later.contentWindow.NodeList);
      undo();
      deepEqual(
        documents.map((one) => isServed(one)),
        [false, false],
      );
    },
    WITH_CASCADE,
  ],
  [
    "passes over a test's mock of a frame",
    ({ installed }) => {
      const window = installed(BODY);
      const { document } = window;
      const foreign = {
        get document() {
          throw new Error('Another origin');
        },
      };
      const complaints = [];
      window.addEventListener('error', ({ message }) => complaints.push(message));
      const { warn } = console;
      console.warn = (message) => complaints.push(message);
      try {
        for (const value of [window, { document: {} }, foreign]) {
          const frame = document.createElement('iframe');
          Object.defineProperty(frame, 'contentWindow', { value });
          document.body.appendChild(frame).dispatchEvent(new window.Event('load'));
        }
      } finally {
        console.warn = warn;
      }
      deepEqual([complaints, ids(document.querySelectorAll('p'))], [[], 'a b']);
    },
    WITH_CASCADE,
  ],
  [
    'serves a frame that is reached by its number',
    ({ installed }) => {
      const window = installed();
      window.document.body.append(window.document.createElement('iframe'));
      ok(isServed(window[0].document));
    },
    ['jsdom'],
  ],
];
