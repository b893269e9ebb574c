// Standard behaviour that engines often get wrong, and the extensions, on every host.

import { describe, expect, test } from '@jest/globals';
import {
  closest,
  compile,
  index,
  joyquery,
  matches,
  selectAll,
  selectOne,
} from '@joyquery/runtime';
import {
  ALL_HOSTS,
  elementsOf,
  idOf,
  ids,
  page,
  parsersFor,
  publicOnly,
} from '../../test-kit/documents.js';
import { CASES, namespaces, XML } from '../../test-kit/language-cases.js';

const parsers = await parsersFor(...ALL_HOSTS);
const { linkedom, jsdom } = parsers;
parsers['linkedom by its public API'] = (...args) => publicOnly(linkedom(...args));
parsers['jsdom by its public API'] = (...args) => publicOnly(jsdom(...args));

describe.each(Object.keys(parsers))('on %s', (host) => {
  test.each(Object.keys(CASES))('%s', (name) => {
    const [markup, expected, type] = CASES[name];
    const document = parsers[host](markup, type);
    const answers = () =>
      Object.fromEntries(
        Object.keys(expected).map((selector) => [
          selector,
          ids(selectAll(selector, document, { namespaces })),
        ]),
      );
    expect(answers()).toEqual(expected);
    index(document);
    expect(answers()).toEqual(expected);
  });

  test('the DOM-style API', () => {
    const document = parsers[host](
      page('<div id="o"><ul id="u"><li id="a"></li><li id="b"></li></ul></div>'),
    );
    const [, list, , last] = elementsOf(document).slice(3);
    expect([ids(selectAll('div li', list)), ids(joyquery('div li', list))]).toEqual(['a b', '']);
    expect([idOf(selectOne(':scope > :last-child', list)), selectOne('ul', list)]).toEqual([
      'b',
      null,
    ]);
    expect(() => selectAll('> li', list)).toThrow(/":scope"/);
    expect(() => selectAll(':has(:has(a))', list)).toThrow(/cannot be nested/);
    expect(() => selectAll('x|a', list)).toThrow(/Unknown namespace prefix "x"/);
    expect([
      matches('#a + :scope', last),
      matches('parent::ul', last),
      matches('li:limit(1)', last),
    ]).toEqual([true, true, false]);
    expect([idOf(closest(':has(> ul)', last)), closest('p', last)]).toEqual(['o', null]);
    expect(() => matches('p', document)).toThrow(/Expected an element/);
    const compiled = compile('li parent::*');
    expect([
      ids(compiled(document)),
      ids(compiled.all(document)),
      idOf(compiled.first(document)),
    ]).toEqual(['u', 'u', 'u']);
    expect([compiled.matches(list), idOf(compiled.closest(last)), compiled.selector]).toEqual([
      true,
      'u',
      'li parent::*',
    ]);
  });
});

test('a domhandler tree without a declaration is XML if the caller says so', () => {
  const document = parsers.domhandler('<a id="a"><B id="b"/></a>', XML);
  expect([true, false, undefined].map((xml) => ids(selectAll('b', document, { xml })))).toEqual([
    '',
    'b',
    'b',
  ]);
});

describe.each(['linkedom', 'jsdom', 'happy-dom'])('live trees on %s', (host) => {
  test('fragments, detached elements and shadow roots', () => {
    const document = parsers[host](page('<div id="h" class="dark"></div>'));
    const shadow = document.getElementById('h').attachShadow({ mode: 'open' });
    shadow.innerHTML = '<p id="a"><b id="b"></b></p><p id="c"></p>';
    expect(ids(selectAll(':host(.dark) > p, :host(.light) b', shadow))).toBe('a c');
    expect(ids(joyquery(':host-context(body) b', shadow))).toBe('b');
    expect(ids(selectAll('div p, :root, :host, :scope > p', shadow))).toBe('');
    expect(ids(selectAll('p', document))).toBe('');
    const fragment = document.createDocumentFragment();
    fragment.append(shadow.firstChild.cloneNode(true), shadow.lastChild.cloneNode(true));
    expect([ids(joyquery('> p + p', fragment)), ids(joyquery('b ancestor::*', fragment))]).toEqual([
      'c',
      'a',
    ]);
    const detached = shadow.firstChild.cloneNode(true);
    expect([
      matches(':only-child', detached),
      matches('p:limit(1) b', detached.firstChild),
    ]).toEqual([true, true]);
  });

  test('form state follows the properties', () => {
    const document = parsers[host](
      page(
        '<input id="a" type="checkbox" checked><input id="b" type="checkbox"><input id="c" placeholder="x">',
      ),
    );
    expect(ids(selectAll(':checked, :placeholder-shown', document))).toBe('a c');
    document.getElementById('a').checked = false;
    document.getElementById('b').checked = true;
    document.getElementById('c').value = 'typed';
    expect(ids(selectAll(':checked, :placeholder-shown', document))).toBe('b');
  });
});

test('focus, target and definitions on jsdom', () => {
  const document = jsdom(page('<p id="a"><input id="b"></p><x-y id="é"></x-y>'));
  const window = document.defaultView;
  expect(ids(selectAll(':not(:defined)', document))).toBe('é');
  window.customElements.define('x-y', class extends window.HTMLElement {});
  document.getElementById('b').focus();
  window.location.hash = '#é';
  const selectors = [':not(:defined)', ':focus', 'body :focus-within', ':target'];
  expect(selectors.map((selector) => ids(selectAll(selector, document)))).toEqual([
    '',
    'b',
    'a b',
    'é',
  ]);
});
