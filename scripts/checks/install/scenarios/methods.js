// The installed methods behave as a browser's.

import { deepEqual, equal, notEqual, ok, throws } from 'node:assert/strict';
import { ids } from '../../../../packages/test-kit/documents.js';
import { BODY, isServed, METHODS } from './scenario.js';

const NOT_STANDARD = ['p:contains(x)', 'p parent::div', '[id!=a]', 'p:first', ':visible', '> p'];

export const METHOD_SCENARIOS = [
  [
    'answers as a browser does',
    ({ installed }) => {
      const { document } = installed(BODY);
      const [div, b] = ['d', 'b'].map((id) => document.getElementById(id));
      equal(ids(document.querySelectorAll('.c, p:nth-child(1 of [id]), div:has(> .c)')), 'd a b');
      equal(ids(div.querySelectorAll('body p')), 'a b');
      equal(ids(div.querySelectorAll(':scope > *, div')), 'a b');
      equal(document.querySelector('p + p'), b);
      equal(document.querySelector('q'), null);
      deepEqual([b.matches('div > :scope'), b.matches('div')], [true, false]);
      deepEqual(
        [b.closest('p') === b, b.closest('div') === div, b.closest('q')],
        [true, true, null],
      );
      for (const name of METHODS) ok(isServed(b, name), name);
    },
  ],
  [
    "gives a new, static list of the host's own class",
    ({ installed }) => {
      const { document, NodeList } = installed(BODY);
      const list = document.querySelectorAll('p');
      notEqual(list, document.querySelectorAll('p'));
      const [a, b] = list;
      a.remove();
      ok(list instanceof NodeList);
      deepEqual(
        [list.length, list[0] === a, list.item(1) === b, list.item(2)],
        [2, true, true, null],
      );
      const visited = [];
      list.forEach((element) => visited.push(element));
      equal(ids(visited), 'a b');
      equal(document.querySelectorAll('q').length, 0);
    },
  ],
  [
    "refuses all but standard CSS, with the window's DOMException",
    ({ installed }) => {
      const { document, DOMException } = installed(BODY);
      const isRefusal = (error) => error instanceof DOMException && error.name === 'SyntaxError';
      for (const selector of ['', ' ', 'p,', '#1', ...NOT_STANDARD]) {
        for (const name of METHODS)
          throws(() => document.body[name](selector), isRefusal, selector);
        throws(() => document.createDocumentFragment().querySelector(selector), isRefusal);
      }
    },
  ],
  [
    'makes a string of its argument, and needs one',
    ({ installed }) => {
      const window = installed(BODY);
      const { body } = window.document;
      equal(body.querySelector(null).id, 'n');
      equal(body.querySelector(undefined), null);
      equal(ids(body.querySelectorAll(['#a', '#b'])), 'a b');
      ok(body.matches({ toString: () => 'body' }));
      throws(() => body.closest(1), { name: 'SyntaxError' });
      for (const name of METHODS) {
        throws(() => body[name](), window.TypeError);
        throws(() => body[name](Symbol('p')), window.TypeError);
      }
      throws(() => body.querySelector.call(null, 'p'), { name: 'TypeError' });
    },
  ],
  [
    'serves webkitMatchesSelector',
    ({ installed }) => {
      const { body } = installed().document;
      ok(body.webkitMatchesSelector('body') && isServed(body, 'webkitMatchesSelector'));
    },
    ['jsdom'],
  ],
];
