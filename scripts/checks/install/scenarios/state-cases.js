// Pseudo-classes that depend on more than the markup. browser-cases.js describes a case.

const FOCUSING_HOSTS = ['jsdom', 'happy-dom'];

const CASES = {
  'a form-associated custom element can be disabled': {
    body: `<x-f id="a" disabled></x-f><x-f id="b"></x-f><x-g id="c" disabled></x-g><x-h disabled></x-h>
      <fieldset id="f" disabled><legend><x-f id="d"></x-f></legend><x-f id="e"></x-f><x-g></x-g></fieldset>`,
    act({ customElements, HTMLElement }) {
      class Field extends HTMLElement {
        static formAssociated = true;
      }
      customElements.define('x-f', Field);
      customElements.define('x-g', class extends HTMLElement {});
    },
    expected: { ':disabled': 'a f e', ':enabled': 'b d', ':valid': 'a b f d e', ':invalid': '' },
  },
  'an editable body takes the focus': {
    act({ document: { body } }) {
      body.id = 'body';
      body.setAttribute('contenteditable', '');
      body.focus();
    },
    expected: { ':focus': 'body', 'body:focus-within': 'body' },
    hosts: FOCUSING_HOSTS,
  },
  'a body that could take the focus does not have it': {
    body: '<input>',
    act({ document: { body } }) {
      body.id = 'body';
      body.setAttribute('tabindex', '-1');
      body.firstChild.focus();
      body.firstChild.blur();
    },
    expected: { ':focus, :focus-within, :focus-visible': '' },
    hosts: FOCUSING_HOSTS,
  },
  'a frame with the focus inside does not have it': {
    body: '<div id="d"><iframe id="f"></iframe></div>',
    act({ document }) {
      const inner = document.getElementById('f').contentDocument;
      inner.body.appendChild(inner.createElement('input')).focus();
    },
    expected: { ':focus': '', 'body :focus-within': '' },
    hosts: ['jsdom'],
  },
  'a focused frame only holds the focus': {
    body: '<div id="d"><iframe id="f"></iframe></div>',
    act: ({ document }) => document.getElementById('f').focus(),
    expected: { ':focus': '', 'body :focus-within': 'd f' },
    hosts: ['jsdom'],
  },
  'the focus is within the slot of a focused element': {
    body: '<div id="h"><b slot="x"><input id="i"></b></div>',
    act({ document }) {
      const root = document.getElementById('h').attachShadow({ mode: 'closed' });
      root.innerHTML =
        '<p><slot></slot></p><p id="p"><slot id="s" name="x"></slot></p><slot name="x"></slot>';
      document.getElementById('i').focus();
      return root;
    },
    expected: { ':focus-within': 'p s', ':focus': '' },
    hosts: FOCUSING_HOSTS,
  },
  'the focus is within a slot that is itself slotted': {
    body: '<div id="h"><input id="i"></div>',
    act({ document }) {
      const outer = document.getElementById('h').attachShadow({ mode: 'open' });
      outer.innerHTML = '<div><slot></slot></div>';
      const inner = outer.firstChild.attachShadow({ mode: 'open' });
      inner.innerHTML = '<i></i><b id="b"><slot id="s"></slot></b>';
      document.getElementById('i').focus();
      return inner;
    },
    expected: { ':focus-within': 'b s' },
    hosts: FOCUSING_HOSTS,
  },
  'a shadow host has the focus of its tree': {
    body: '<main id="m"><div id="h"></div></main>',
    act({ document }) {
      const root = document.getElementById('h').attachShadow({ mode: 'open' });
      root.appendChild(document.createElement('input')).focus();
    },
    expected: { ':focus': 'h', 'body :focus-within': 'm h' },
    hosts: FOCUSING_HOSTS,
  },
  'design mode makes a document editable': {
    body: '<p id="a"></p><input id="b" readonly><input id="c"><p id="d" contenteditable="false"></p>',
    act({ document }) {
      document.designMode = 'on';
    },
    expected: { 'body :read-write': 'a c d', 'body :read-only': 'b' },
  },
  'submitting a form shows what is invalid': {
    body: `<form onsubmit="return false"><input id="a" required><input id="b"><button></button></form>
      <form><input required></form>`,
    act: ({ document }) => document.forms[0].requestSubmit(),
    expected: { ':user-invalid': 'a', ':user-valid': 'b' },
    hosts: ['jsdom'],
    fromVersion: 31,
  },
  'pushState keeps the target': {
    body: '<p id="a"></p><p id="b"></p>',
    act({ location, history }) {
      location.hash = '#a';
      history.pushState(null, '', location.href.replace('#a', '#b'));
    },
    expected: { ':target': 'a' },
    hosts: ['jsdom'],
    fromVersion: 31,
  },
};

function idsBySelector(root, expected) {
  const ids = (selector) => Array.from(root.querySelectorAll(selector), ({ id }) => id || '?');
  return Object.fromEntries(Object.keys(expected).map((one) => [one, ids(one).join(' ')]));
}

export const STATE_CASES = Object.entries(CASES).map(([name, given]) => ({
  name,
  observe: idsBySelector,
  ...given,
}));
