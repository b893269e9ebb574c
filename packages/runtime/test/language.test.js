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
import { ALL_HOSTS, elementsOf, idOf, ids, page, parsersFor, publicOnly } from './kit/hosts.js';

const parsers = await parsersFor(...ALL_HOSTS);
const { linkedom, jsdom } = parsers;
parsers['linkedom by its public API'] = (...args) => publicOnly(linkedom(...args));
parsers['jsdom by its public API'] = (...args) => publicOnly(jsdom(...args));

const XML = 'application/xml';
const namespaces = {
  s: 'http://www.w3.org/2000/svg',
  l: 'http://www.w3.org/1999/xlink',
  n: 'urn:n',
  d: 'urn:d',
};

const CASES = {
  'escapes, as CSS frameworks need them': [
    page('<p id="a" class="sm:w-1/2 p-[2px]"></p><p id="1:b" class="größe"></p>'),
    {
      '.sm\\:w-1\\/2.p-\\[2px\\]': 'a',
      '#\\31 \\:b': '1:b',
      '.größe': '1:b',
      '[constructor], [__proto__], constructor': '',
    },
  ],
  'letter case in HTML': [
    page('<DIV id="a" CLASS="Up" Title="Up"></DIV><input id="b" type="TEXT">'),
    {
      'div.Up[title=Up]': 'a',
      'DIV[TITLE=up i]': 'a',
      '.up, #A, [title=up]': '',
      '[type=text]': 'b',
      '[type=text s]': '',
    },
  ],
  'quirks mode': [
    '<html><head></head><body><p id="Top" class="Big"></p></body></html>',
    { '.big#top': 'Top', '[class=big]': '' },
  ],
  'an old doctype': [
    '<!DOCTYPE html PUBLIC "-//W3C//DTD HTML 4.0 Transitional//EN" "old.dtd"><html><head></head><body><p id="A"></p></body></html>',
    { '#a': 'A' },
  ],
  'SVG in HTML': [
    page(
      '<svg id="s" viewBox="0 0 1 1" xmlns:xlink="http://www.w3.org/1999/xlink"><clipPath id="c"></clipPath><a id="l" xlink:href="#c"></a><foreignObject><a id="h" href="x"></a></foreignObject></svg>',
    ),
    {
      clipPath: 'c',
      clippath: 'c',
      '[viewBox]': 's',
      's|a': 'l',
      '[l|href]': 'l',
      '[href]': 'h',
      '[*|href]': 'l h',
      ':link': 'l h',
    },
  ],
  'HTML in MathML': [
    page(
      '<math><annotation-xml encoding="text/html"><a id="h" href="x"></a></annotation-xml><annotation-xml><a id="m" href="x"></a></annotation-xml></math>',
    ),
    { '[href]': 'h m', ':link': 'h' },
  ],
  templates: [
    page('<template id="t"><p id="a">x</p></template><p id="b"></p>'),
    { p: 'b', 'template:empty': 't', 'template:contains(x)': '' },
  ],
  XML: [
    '<?xml version="1.0"?><Feed id="r" xmlns="urn:d" xmlns:x="urn:n" xml:lang="de-CH"><pubDate id="a" isNew="a&amp;b"/><x:item id="b" x:key="1"/><item id="c" key="2" xmlns=""/><input id="e" disabled="" type="A"/></Feed>',
    {
      pubDate: 'a',
      'pubdate, [isnew], [type=a], :disabled': '',
      '[isNew="a&b"]': 'a',
      item: 'b c',
      'n|item': 'b',
      '|item': 'c',
      'd|*': 'r a e',
      '[key]': 'c',
      '[n|key]': 'b',
      'item:only-of-type': 'b c',
      'item:lang(de)': 'b c',
    },
    XML,
  ],
  languages: [
    page(
      '<p id="a" lang="de-Latn-DE"><b id="b" lang=""></b></p><p id="c" lang="FR"><i id="d"></i></p>',
    ),
    { ':lang(de)': 'a', ':lang(fr, "*-DE")': 'a c d', 'p :lang("")': 'b', ':lang(d)': '' },
  ],
  direction: [
    page(
      '<p id="a" dir="auto">1 <b id="b" dir="ltr">a</b>שלום</p><p id="c" dir="RTL"><bdi id="d">x</bdi><i id="e"></i></p>',
    ),
    { ':dir(rtl)': 'a c e', 'p :dir(ltr)': 'b d', ':dir(up)': '' },
  ],
  forms: [
    page(
      '<form><fieldset id="f" disabled=""><legend><input id="a"></legend><input id="b" required=""></fieldset><input id="c" type="radio" name="r" checked=""><input id="d" type="radio" name="s"><select id="s"><option id="e">1</option><option id="g">2</option></select><button id="h">x</button></form>',
    ),
    {
      ':disabled': 'f b',
      'input:enabled': 'a c d',
      ':checked': 'c e',
      ':selected': 'e',
      ':indeterminate': 'd',
      ':default': 'c h',
      ':required': 'b',
      ':read-write': 'a',
      ':text': 'a b',
      ':radio': 'c d',
      ':submit, :button': 'h',
    },
  ],
  text: [
    page('<p id="a">Hel<b id="b">lo, W</b><!-- x -->orld</p><h2 id="c">ΟΔΟΣ</h2><p id="d"></p>'),
    {
      'body :contains("Hello, World")': 'a',
      'body :contains(lo, W)': 'a b',
      'p:contains(x), p:contains(hello)': '',
      'body :icontains(οδος)': 'c',
      'p:parent, :header': 'a c',
    },
  ],
  visibility: [
    page(
      '<p id="a" hidden=""><b id="b"></b></p><p id="c" style="color: red; DISPLAY : none"></p><input id="d" type="hidden"><p id="e" style="display:none;display:block"></p><script id="f"></script>',
    ),
    { 'body :hidden': 'a b c d f', 'body :visible': 'e' },
  ],
  'state that nobody has': [
    page('<a id="a" href="x"></a>'),
    { ':hover, :visited, :focus, :focus-visible, :target, :modal, a::before': '' },
  ],
};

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
