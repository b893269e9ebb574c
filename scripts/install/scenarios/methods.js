// The installed methods behave as a browser's.

import { deepEqual, equal, notEqual, ok, throws } from 'node:assert/strict';
import joyquery from 'joyquery';
import { ids } from '../../../packages/runtime/test/kit/hosts.js';
import { isServed, WITH_CASCADE } from './scenario.js';

const BODY = '<div id="d"><p id="a">x</p><p id="b" class="c"><null id="n"></null></p></div>';
const METHODS = ['querySelector', 'querySelectorAll', 'matches', 'closest'];
const NOT_STANDARD = ['p:contains(x)', 'p parent::div', '[id!=a]', 'p:first', ':visible', '> p'];

function withFunctions(functions, check) {
  Object.assign(joyquery.FUNCTIONS, functions);
  try {
    check();
  } finally {
    for (const name of Object.keys(functions)) delete joyquery.FUNCTIONS[name];
  }
}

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
    'serves forms and selects, even those that were queried before',
    ({ open, install }) => {
      const window = open('<form id="f"><select id="s"><option id="o"></option></select></form>');
      const [form, select] = ['f', 's'].map((id) => window.document.getElementById(id));
      form.querySelector('option');
      const undo = install(window);
      for (const element of [form, select]) {
        for (const name of METHODS) ok(isServed(element, name), name);
        equal(element.closest('[id]'), element);
        equal(ids(element.querySelectorAll(':scope option')), 'o');
        ok(element.matches(':scope:first-child:last-child'));
      }
      equal(form.querySelector(':scope > *'), select);
      equal(select.querySelector('option').closest('form'), form);
      undo();
      ok(!isServed(form) && !isServed(select));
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
    'serves a frame that is reached by its number',
    ({ installed }) => {
      const window = installed();
      window.document.body.append(window.document.createElement('iframe'));
      ok(isServed(window[0].document));
    },
    ['jsdom'],
  ],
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
    'lets the host look up an id that is no CSS identifier',
    ({ installed }) => {
      const { document } = installed('<input list="1a"><datalist id="1a"></datalist>');
      equal(document.querySelector('input').list, document.getElementById('1a'));
    },
    WITH_CASCADE,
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
