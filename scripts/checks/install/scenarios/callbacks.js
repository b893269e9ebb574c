// Calls that go from the engine to the host or to the user, and may come back.

import { deepEqual, equal, ok, throws } from 'node:assert/strict';
import joyquery from 'joyquery';
import { ids } from '../../../../packages/test-kit/documents.js';
import { BODY } from './scenario.js';

function withFunctions(functions, check) {
  Object.assign(joyquery.FUNCTIONS, functions);
  try {
    check();
  } finally {
    for (const name of Object.keys(functions)) delete joyquery.FUNCTIONS[name];
  }
}

export const CALLBACK_SCENARIOS = [
  [
    'asks the host about :hover without calling itself',
    ({ installed }) => {
      const { document } = installed(BODY);
      const a = document.getElementById('a');
      deepEqual(
        [a.matches(':hover'), a.matches('p:not(:hover)'), a.closest('p:active')],
        [false, true, null],
      );
      equal(document.querySelectorAll('p:hover, p:modal').length, 0);
      equal(joyquery.selectAll('p:not(:hover)', document).length, 2);
    },
  ],
  [
    "gives the host's answer about state, after asking once",
    ({ open, install }) => {
      const window = open(BODY);
      const a = window.document.getElementById('a');
      const { prototype } = window.Element;
      const { matches } = prototype;
      const asked = [];
      prototype.matches = function (selector) {
        asked.push(selector);
        return this === a;
      };
      const undo = install(window);
      try {
        equal(ids(window.document.querySelectorAll('p:hover')), 'a');
        deepEqual(asked, [':hover', ':hover']);
      } finally {
        undo();
        prototype.matches = matches;
      }
    },
  ],
  [
    'asks the host only about elements that could be in a state',
    ({ open, install }) => {
      const window = open(
        '<div></div><dialog></dialog><dialog id="d" open></dialog><p id="p" popover></p><video id="v"></video>',
      );
      const { prototype } = window.Element;
      const { matches } = prototype;
      const asked = [];
      // As nwsapi does, it first tries the element's method, taking that for a browser's.
      prototype.matches = function (selector) {
        asked.push(`${this.id}${selector}`);
        return asked.length < 100 && this.matches(selector);
      };
      const undo = install(window);
      try {
        for (const state of [':modal', ':fullscreen', ':popover-open', ':playing', ':state(a)']) {
          equal(window.document.querySelector(state), null);
          equal(window.document.querySelector('div').matches(state), false);
        }
        deepEqual([...new Set(asked)], ['d:modal', 'p:popover-open', 'v:playing']);
        ok(asked.length <= 6);
      } finally {
        undo();
        prototype.matches = matches;
      }
    },
  ],
  [
    'follows the mouse wherever the host does',
    ({ open, install }) => {
      function hovered(prepare) {
        const window = open(BODY);
        prepare(window);
        const a = window.document.querySelector('#a');
        a.dispatchEvent(new window.MouseEvent('mouseover', { bubbles: true }));
        return ids(window.document.querySelectorAll('p:hover'));
      }
      equal(
        hovered(install),
        hovered(() => {}),
      );
    },
    ['jsdom'],
  ],
  [
    'works under a spy',
    ({ installed }) => {
      const { document } = installed(BODY);
      const { querySelectorAll } = document;
      let calls = 0;
      document.querySelectorAll = (selector) => (
        calls++,
        querySelectorAll.call(document, selector)
      );
      deepEqual([ids(document.querySelectorAll('p')), calls], ['a b', 1]);
    },
  ],
  [
    'keeps joyquery.FUNCTIONS out of standard CSS',
    ({ installed }) => {
      const { document } = installed(BODY);
      withFunctions({ mine: () => true, empty: () => true }, () => {
        throws(() => document.querySelector('p:mine'), { name: 'SyntaxError' });
        equal(ids(document.querySelectorAll('div :empty, :is(:mine)')), 'n');
      });
    },
  ],
  [
    'takes extensions when asked to',
    ({ installed }) => {
      const { document, DOMException } = installed(BODY, { extensions: true });
      equal(ids(document.querySelectorAll('p:contains(x) parent::div')), 'd');
      equal(ids(document.querySelectorAll('div:has(p)')), 'd');
      throws(() => document.querySelector('p:mine'), DOMException);
      function mine() {
        return this.node.matches(':contains(x)');
      }
      withFunctions({ mine }, () => equal(ids(document.querySelectorAll('p:mine')), 'a'));
    },
  ],
];
