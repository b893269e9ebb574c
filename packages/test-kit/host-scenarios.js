// Trees on which some version of a host keeps its nodes in an unusual way. Each runs on every version.

import { deepEqual, equal, ok, throws } from 'node:assert/strict';
import { windowOf } from './hosts.js';
import { elementsOf, idOf, ids, page, publicOnly } from './documents.js';

const FULL_DOMS = ['linkedom', 'jsdom', 'happy-dom'];
const XML = 'application/xml';

/** `equal` would print both nodes whole. */
const same = (actual, expected) => ok(actual === expected, 'Another node was found');

/** By name: the hosts or `null` for all, and a check that takes the API, `parse` and `expectIds`. */
const SCENARIOS = {
  'a form or select in a subtree that is attached later': [
    FULL_DOMS,
    ({ parse, selectAll, closest }) => {
      const document = parse(page(''));
      const div = document.createElement('div');
      div.innerHTML = `<form><input></form><select><option></option></select>${'<p></p>'.repeat(300)}`;
      document.body.appendChild(div);
      for (let count = 0; count < 120; count++) equal(selectAll('div > p', document).length, 300);
      const [form, input, select, option] = elementsOf(div);
      equal(selectAll('form + select option', document).length, 1);
      same(closest('form', input), form);
      same(closest('select', option), select);
      same(selectAll('following-sibling::select', input.parentNode)[0], select);
    },
  ],
  'the siblings of a form or select': [
    null,
    ({ parse, expectIds }) =>
      expectIds(
        parse(
          page(
            '<h1></h1><form id="f"><input id="i"></form><select id="s"><option id="o"></option></select><button id="b"></button>',
          ),
        ),
        {
          'h1 + form input': 'i',
          'form + select > option': 'o',
          button: 'b',
          'body > :nth-last-child(2)': 's',
          'option ancestor::select, input parent::*': 'f s',
        },
      ),
  ],
  'a detached form or select is its children’s parent': [
    FULL_DOMS,
    ({ parse, selectAll, closest }) => {
      for (const [name, childName] of [
        ['form', 'input'],
        ['select', 'option'],
      ]) {
        const document = parse(page(''));
        const parent = document.createElement(name);
        const child = parent.appendChild(document.createElement(childName));
        same(selectAll(':scope > *', parent)[0], child);
        same(closest(name, child), parent);
      }
    },
  ],
  'a form or select whose removal has thrown': [
    ['happy-dom'],
    ({ parse, expectIds, joyquery, selectAll }) => {
      for (const name of ['form', 'select']) {
        const document = parse(page(`<div id="d"><${name} id="f"></${name}><p id="p"></p></div>`));
        const [div, control] = elementsOf(document.body);
        try {
          control.remove();
        } catch {
          // Version 15 throws after it has cleared the link to the parent, which still lists it.
        }
        const next = joyquery('*', document);
        const count = selectAll('*', document).length;
        equal(next.get(0, count + 1).length, count);
        const children = ids(elementsOf(div));
        expectIds(document, { 'div > *': children, 'body :last-child': 'd p' });
      }
    },
  ],
  'focus in a form or select': [
    ['jsdom', 'happy-dom'],
    ({ parse, expectIds }) => {
      const { document } = windowOf(parse(page('')));
      const div = document.createElement('div');
      div.innerHTML = '<form id="f"><input id="i"><select id="s"></select></form>';
      document.body.appendChild(div);
      for (const control of elementsOf(div).slice(1)) {
        control.focus();
        const id = idOf(control);
        expectIds(document, { ':focus': id, 'div :focus-within': `f ${id}`, ':active': '' });
      }
    },
  ],
  'a custom element that is defined in an indexed document': [
    ['jsdom', 'happy-dom'],
    ({ parse, selectAll, index }) => {
      const window = windowOf(parse(page('')));
      const documents = [window.document, window.document.implementation.createHTMLDocument('')];
      for (const document of documents) {
        document.body.innerHTML = '<x-b><i></i><b></b></x-b>';
        index(document);
      }
      window.customElements.define('x-b', class extends window.HTMLElement {});
      for (const document of documents) {
        same(selectAll('x-b', document)[0], document.body.firstChild);
        same(selectAll('i + b parent::*', document)[0], document.body.firstChild);
        const isUpgraded = document.body.firstChild instanceof window.customElements.get('x-b');
        equal(selectAll('x-b:defined', document).length, Number(isUpgraded));
      }
    },
  ],
  'a custom element from another window, defined there': [
    ['happy-dom'],
    ({ parse, selectAll, index }) => {
      const [here, there] = [windowOf(parse(page(''))), windowOf(parse(page('')))];
      here.document.body.appendChild(there.document.createElement('x-b'));
      index(here.document);
      there.customElements.define('x-b', class extends there.HTMLElement {});
      same(selectAll('x-b', here.document)[0], here.document.body.firstChild);
    },
  ],
  'the root of an indexed document is removed, replaced and put back': [
    FULL_DOMS,
    ({ parse, selectAll, index }) => {
      for (const markup of [page('<p></p>'), page('<p></p>').replace('<html>', '<!--c-->$&')]) {
        const document = parse(markup);
        const [root, other] = [document.documentElement, document.createElement('html')];
        index(document);
        const counts = [
          () => document.removeChild(root),
          () => document.appendChild(other),
          () => document.removeChild(other),
          () => document.appendChild(root),
        ].map((change) => (change(), selectAll('html, p', document).length));
        deepEqual(counts, [0, 1, 0, 2]);
      }
    },
  ],
  'the children that a script gives a template are not its contents': [
    ['jsdom'],
    ({ parse, expectIds }) => {
      const document = parse(
        page(
          '<template id="t"><b id="a"></b></template><svg><template><g id="g"/></template></svg>',
        ),
      );
      const child = document.body.firstChild.appendChild(document.createElement('b'));
      Object.assign(child, { id: 'b', textContent: 'hi' });
      for (const root of [document, publicOnly(document)]) {
        expectIds(root, { 'b, g': 'b g', 'template:contains(hi)': 't' });
      }
    },
  ],
  'a template in SVG is an element like any other': [
    ['jsdom', 'cheerio'],
    ({ parse, expectIds }) =>
      expectIds(parse(page('<svg><template><g id="g"/></template></svg>')), { g: 'g' }),
  ],
  'an appended fragment': [
    ['xmldom', 'jsdom'],
    ({ parse, expectIds }) => {
      const document = parse('<a id="a"/>', XML);
      const fragment = document.createDocumentFragment();
      fragment.appendChild(document.createTextNode('hi'));
      document.documentElement.appendChild(fragment);
      expectIds(document, { 'a:contains(hi)': 'a', 'a:empty': '' });
    },
  ],
  'capitals in HTML': [
    null,
    ({ parse, expectIds }) =>
      expectIds(parse('<DIV CLASS="x" id="a"></DIV>'), { 'div.x': 'a', 'DIV[class=x]': 'a' }),
  ],
  'validity, without an event': [
    null,
    ({ parse, expectIds }) => {
      const document = parse(
        page(
          '<form id="f"><input id="a" required=""><input id="b" disabled=""><input id="c" type="number" min="2" value="1"><input id="d" type="date" max="2020-01-01" value="2019-12-31"></form>',
        ),
      );
      let events = 0;
      for (const element of elementsOf(document))
        element.addEventListener?.('invalid', () => events++);
      expectIds(document, {
        ':invalid': 'f a c',
        ':valid': 'd',
        ':in-range': 'd',
        ':out-of-range': 'c',
        ':user-invalid, :user-valid': '',
      });
      equal(events, 0);
    },
  ],
  'validity follows live values': [
    FULL_DOMS,
    ({ parse, expectIds }) => {
      const document = parse(
        page(
          '<input id="a" required><input id="b" type="email" value="a@b"><textarea id="c" required>t</textarea><input id="d" type="checkbox" required><select id="e" required><option value="">t</option><option id="o">u</option></select>',
        ),
      );
      expectIds(document, { ':invalid': 'a d e' });
      const values = {
        a: { value: 't' },
        b: { value: 't' },
        c: { value: '' },
        d: { checked: true },
        o: { selected: true },
      };
      for (const element of elementsOf(document)) Object.assign(element, values[idOf(element)]);
      expectIds(document, { ':invalid': 'b c' });
    },
  ],
  'custom validity': [
    ['jsdom', 'happy-dom'],
    ({ parse, expectIds }) => {
      const document = parse(
        page(
          '<fieldset id="f"><input id="a"><select id="b"></select><textarea id="c"></textarea><input id="d" disabled></fieldset>',
        ),
      );
      const controls = elementsOf(document.body).slice(1);
      for (const control of controls) control.setCustomValidity('wrong');
      expectIds(document, { ':invalid': 'f a b c', ':valid': '' });
      for (const control of controls) control.setCustomValidity('');
      expectIds(document, { ':invalid': '', ':valid': 'f a b c' });
    },
  ],
  'one radio button of a group is checked': [
    FULL_DOMS,
    ({ parse, expectIds }) => {
      const radio = (id, checked) => `<input type="radio" name="r" id="${id}" ${checked}>`;
      const document = parse(
        page(`<form>${radio('a', '')}${radio('b', 'checked')}${radio('c', 'checked')}</form>`),
      );
      expectIds(document, { ':checked': 'c' });
      elementsOf(document.body)[1].checked = true;
      expectIds(document, { ':checked': 'a', ':default': 'b c', ':indeterminate': '' });
    },
  ],
  'text and attributes with entities': [
    ['node-html-parser'],
    ({ parse, expectIds }) =>
      expectIds(
        parse(
          '<div id="d"><p id="p" class=y TITLE="a&amp;b">h&#105; &lt;</p><script id="s">&lt;</script></div>',
        ),
        {
          'p:contains("hi <")': 'p',
          '.y parent::*': 'd',
          '[title="a&b"]': 'p',
          'script:contains("&lt;")': 's',
          ':root, div parent::*, [constructor]': 'd',
        },
      ),
  ],
  'a root inside a tree stands for its children': [
    ['node-html-parser'],
    ({ parse, expectIds, selectAll }) => {
      const root = parse('<ul id="u"><li id="a"></li></ul>');
      const inner = root.firstChild.appendChild(parse('<li id="b">t</li>u<li id="c"></li>'));
      expectIds(root, {
        'ul > *': 'a b c',
        'li + li': 'b c',
        '#c parent::*, :contains(tu)': 'u',
        ':nth-last-child(3)': 'a',
      });
      throws(() => selectAll('li', inner), /TypeError: .* inside another/);
    },
  ],
  'a removed element has no parent, and one in two places is refused': [
    ['node-html-parser'],
    ({ parse, selectAll, matches, joyquery }) => {
      const root = parse('<div><a></a><b></b></div><p></p>');
      const [div, a, b, p] = elementsOf(root);
      div.removeChild(a);
      equal(matches('div > a', a), false);
      p.set_content(b);
      throws(() => selectAll('b', root), /TypeError: .* in two places/);
      const list = parse('<a></a><b></b><i></i>');
      list.lastChild.replaceWith(list.firstChild);
      throws(() => [...joyquery('*', list)], /TypeError: .* in two places/);
    },
  ],
};

/** Pairs of a name and a check, which throws if it fails. */
export function scenariosFor(host, parse, api) {
  /** Walked, streamed and then indexed. */
  function expectIds(root, expected, options = {}) {
    const answers = (search) =>
      Object.fromEntries(
        Object.keys(expected).map((selector) => [selector, ids(search(selector))]),
      );
    const all = (selector) => api.selectAll(selector, root, options);
    deepEqual(answers(all), expected);
    deepEqual(
      answers((selector) => api.joyquery(selector, root, null, { ...options, dialect: 'css' })),
      expected,
    );
    const handle = api.index(root);
    deepEqual(answers(all), expected);
    handle.dispose();
  }
  return Object.entries(SCENARIOS)
    .filter(([, [hosts]]) => hosts?.includes(host) ?? true)
    .map(([name, [, check]]) => [name, () => check({ ...api, parse, expectIds })]);
}
