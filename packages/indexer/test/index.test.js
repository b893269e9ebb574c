import { afterEach, describe, expect, jest, test } from '@jest/globals';
import { index, joyquery, selectAll } from '@joyquery/runtime';
import fc from 'fast-check';
import { runs } from '../../test-kit/arbitraries.js';
import {
  childrenOf,
  elementsOf,
  ids,
  page,
  parsersFor,
  publicOnly,
} from '../../test-kit/documents.js';
import { warmIndex, warmIndexer } from '../../test-kit/warm-index.js';
import { hostOf } from '@joyquery/hosts';
import { Postings } from '../src/postings';
import { TreeIndex } from '../src/tree-index';
import { CHANGES } from '../../test-kit/mutations/changes.js';

const parsers = await parsersFor('linkedom', 'jsdom', 'happy-dom', 'domhandler', 'xmldom');
const AUTOMATIC = ['linkedom', 'jsdom', 'happy-dom'];
const LARGE = page('<div class="a"><p id="x">t</p><p></p></div>'.repeat(100));
const SMALL =
  '<div class="a">t<p id="x"><b class="b"></b></p><p></p>t</div><div><b></b><b id="y">t</b></div>';

warmIndexer(parsers.linkedom);

afterEach(() => jest.restoreAllMocks());

const SELECTORS = [
  '*',
  'b',
  '.a',
  '.b',
  '#x',
  '#y',
  '.a > p',
  'p + *',
  ':empty',
  '[data-key], [style]',
  'b parent::*',
];

describe.each(AUTOMATIC)('on %s', (host) => {
  const step = fc.tuple(fc.constantFrom(...Object.keys(CHANGES)), fc.nat(), fc.nat(), fc.boolean());

  async function check(steps, isDetached) {
    const [own, foreign] = [parsers[host](page(SMALL)), parsers[host](page(SMALL))];
    const detached = own.body.cloneNode(true);
    const root = isDetached ? detached : own.body;
    const handle = index(root);
    for (const [change, first, second, waits] of steps) {
      const elements = elementsOf(root);
      const element = elements[first % elements.length];
      const others = [foreign.body, own.body, detached]
        .flatMap(elementsOf)
        .filter((one) => !one.contains(element));
      if (!element || others.length === 0) break;
      warmIndex(root);
      CHANGES[change](element, others[second % others.length]);
      if (waits) await Promise.resolve();
      const fresh = elementsOf(root);
      for (const selector of SELECTORS) {
        const numbers = (found) => [change, selector, found.map((one) => fresh.indexOf(one))];
        // The stream never uses the index.
        expect(numbers(selectAll(selector, root))).toEqual(
          numbers(Array.from(joyquery(selector, root))),
        );
      }
      handle.refresh();
    }
  }

  test('no single change leaves a stale answer', async () => {
    for (const change of Object.keys(CHANGES)) {
      for (const first of [0, 1]) await check([[change, first, 1, false]], first === 1);
    }
  });

  test('nor does any sequence of them', async () => {
    await fc.assert(
      fc.asyncProperty(fc.array(step, { minLength: 4, maxLength: 8 }), fc.boolean(), check),
      runs(40),
    );
  });

  test('the tuned host is used, and the public one when its structure is hidden', () => {
    const document = parsers[host](LARGE);
    expect([hostOf(document).watch, hostOf(publicOnly(document)).watch]).toEqual([
      expect.any(Function),
      undefined,
    ]);
  });

  test('repeated queries build one index, unless auto_index is off', () => {
    const build = jest.spyOn(TreeIndex.prototype, 'build');
    const document = parsers[host](LARGE);
    for (let count = 0; count < 9; count++) selectAll('p', document, { auto_index: false });
    selectAll('p', document);
    expect(build).not.toHaveBeenCalled();
    for (let count = 0; count < 9; count++)
      expect(selectAll('.a > #x', document)).toHaveLength(100);
    expect(build).toHaveBeenCalledTimes(1);
    document.body.firstChild.remove();
    for (let count = 0; count < 9; count++) expect(selectAll('.a > #x', document)).toHaveLength(99);
    expect(build).toHaveBeenCalledTimes(1);
  });

  /** A change too large to patch. */
  const rewrite = ({ body }) => body.replaceChildren(...body.cloneNode(true).childNodes);

  test('a well-used index is rebuilt at once, but not again and again', () => {
    const document = parsers[host](LARGE);
    for (let count = 0; count < 40; count++) selectAll('p', document);
    const build = jest.spyOn(TreeIndex.prototype, 'build');
    for (let left = 99; left > 89; left--) {
      document.body.firstChild.remove();
      rewrite(document);
      expect(selectAll('p', document)).toHaveLength(2 * left);
      expect(build).toHaveBeenCalledTimes(1);
    }
  });

  test.each([1, 2, 3])('a rewrite after every %i queries seldom leads to a build', (period) => {
    const build = jest.spyOn(TreeIndex.prototype, 'build');
    const document = parsers[host](LARGE);
    for (let count = 0; count < 150; count++) {
      if (count % period === 0) rewrite(document);
      selectAll('b', document);
    }
    expect(build.mock.calls.length).toBeLessThan(6);
  });

  test('names with a prefix and attributes are indexed as they are written', () => {
    const document = parsers[host](page('<o:p id="a" DATA-x="1"></o:p><p id="b" x:y></p>'));
    const selectors = ['o\\:p', 'p', '[data-x]', '[x\\:y]', '[y]'];
    const answers = () => selectors.map((selector) => ids(selectAll(selector, document)));
    expect(answers()).toEqual(['a', 'b', 'a', 'b', '']);
    index(document);
    expect(answers()).toEqual(['a', 'b', 'a', 'b', '']);
  });

  test('a detached tree that joins a document is seen there', () => {
    const document = parsers[host](LARGE);
    const copy = document.body.cloneNode(true);
    index(copy);
    expect(selectAll('html p', copy)).toHaveLength(0);
    document.body.append(copy);
    expect(selectAll('html p', copy)).toHaveLength(200);
  });

  test('an iterator stays live under an index', () => {
    const document = parsers[host](page('<p id="a"></p><p id="b"></p>'));
    index(document);
    const it = joyquery('p', document);
    it().nextSibling.outerHTML = '<p id="c"></p>';
    expect(ids(it.get())).toBe('c');
  });

  test('the user’s observer sees no difference', async () => {
    async function recordsWith(query) {
      const document = parsers[host](LARGE);
      const records = [];
      const observer = new document.defaultView.MutationObserver((batch) => records.push(...batch));
      observer.observe(document, { childList: true, attributes: true, subtree: true });
      for (const change of ['className', 'innerHTML', 'remove']) {
        for (let count = 0; count < 9; count++) query(document);
        CHANGES[change](document.body.firstChild);
      }
      await new Promise((resolve) => setTimeout(resolve, 5));
      return records.map(({ type }) => type);
    }
    const undisturbed = await recordsWith(() => {});
    expect(undisturbed.length).toBeGreaterThan(2);
    expect(await recordsWith((document) => selectAll('.a p', document))).toEqual(undisturbed);
  });
});

test.each(['domhandler', 'xmldom'])(
  '%s is indexed only on request, until refresh or dispose',
  (host) => {
    const document = parsers[host](LARGE);
    const [first, second, third] = childrenOf(elementsOf(document)[2]);
    const mark = (element) =>
      element.attribs ? (element.attribs.class = 'new') : element.setAttribute('class', 'new');
    const count = () => selectAll('.new', document).length;
    for (let repeat = 0; repeat < 9; repeat++) count();
    mark(first);
    expect(count()).toBe(1);
    const handle = index(document);
    warmIndex(document);
    expect(count()).toBe(1);
    mark(second);
    expect(count()).toBe(1);
    handle.refresh();
    expect(count()).toBe(2);
    handle.dispose();
    mark(third);
    expect(count()).toBe(3);
  },
);

test.each(['linkedom', 'jsdom', 'domhandler', 'xmldom'])(
  'on %s, lists by class and by id are made once they would have paid',
  (host) => {
    const paragraphs = Array.from({ length: 100 }, (_, at) => `<p id="i${at}" class="c${at}"></p>`);
    const document = parsers[host](page(paragraphs.join('')));
    const rarest = jest.spyOn(Postings.prototype, 'rarest');
    function candidatesFor(selector) {
      expect(ids(selectAll(selector, document))).toBe('i7');
      return rarest.mock.results.at(-1).value.length;
    }
    index(document);
    expect(['.c7', '#i7'].map(candidatesFor)).toEqual([100, 100]);
    warmIndex(document);
    expect(Math.max(...['.c7', '#i7'].map(candidatesFor))).toBeLessThan(10);
  },
);

test.each([null, undefined, 'p', {}])('index(%j) says what it takes', (root) => {
  expect(() => index(root)).toThrow(/must be a document, element/);
});

test('on linkedom, a node from another document is noticed in every gap of a long list', () => {
  const markup = '<p id="a">t<b></b><b class="a">t</b></p><!---->t';
  const document = parsers.linkedom(page(markup.repeat(320)));
  const stranger = parsers.linkedom(page('')).createElement('ins');
  const gaps = [document.body, ...elementsOf(document.body)].flatMap((parent) =>
    [...parent.childNodes, null].map((before) => [parent, before]),
  );
  const audit = hostOf(document).watch(document).cover({ nodes: [] }).audit;
  const missed = gaps.filter(([parent, before]) => {
    parent.insertBefore(stranger, before);
    const isMissed = audit();
    stranger.remove();
    return isMissed;
  });
  expect([missed.length, audit()]).toEqual([0, true]);
});

test.each(AUTOMATIC)('on %s, a custom element’s callbacks see the tree as it is', (host) => {
  const window = parsers[host](page('')).defaultView;
  const { document } = window;
  const counts = [];
  const count = () => counts.push(selectAll('x-a', document).length);
  class Counting extends window.HTMLElement {}
  Object.assign(Counting.prototype, { connectedCallback: count, disconnectedCallback: count });
  window.customElements.define('x-a', Counting);
  const element = document.createElement('x-a');
  const handle = index(document);
  document.body.append(element);
  handle.refresh();
  element.remove();
  expect(counts).toEqual([1, 0]);
});

describe.each(AUTOMATIC)('on %s, in the middle of a change', (host) => {
  function setUp(callbacks) {
    const window = parsers[host](page('')).defaultView;
    const { document } = window;
    document.body.innerHTML = `<main><ul></ul></main>${'<p></p>'.repeat(9)}`;
    const elements = Object.entries(callbacks).map(([name, members]) => {
      class Custom extends window.HTMLElement {}
      Object.assign(Custom.prototype, members);
      window.customElements.define(name, Custom);
      return document.createElement(name);
    });
    return [document, document.querySelector('ul'), ...elements];
  }

  test.each(['walk', 'stream', 'build', 'patch'])('a %s finds a fragment’s children', (route) => {
    const counts = [];
    function count() {
      const search = (selector) =>
        route === 'stream' ? [...joyquery(selector, document)] : selectAll(selector, document);
      counts.push(['ul > b', 'main i', 'body > p'].map((selector) => search(selector).length));
    }
    function connectedCallback() {
      if (route === 'build') index(document);
      count();
      list.append(document.createElement('i'));
      count();
    }
    const [document, list, custom] = setUp({ 'x-a': { connectedCallback } });
    const fragment = document.createDocumentFragment();
    fragment.append(custom, document.createElement('b'));
    if (route === 'patch') index(document);
    list.append(fragment);
    count();
    // happy-dom inserts one child at a time.
    const early = host === 'happy-dom' ? 0 : 1;
    expect(counts).toEqual([
      [early, 0, 9],
      [early, 1, 9],
      [1, 1, 9],
    ]);
  });

  test('a removal and an insertion do not cancel out', () => {
    let names;
    const [document, list, leaving, coming] = setUp({
      'x-a': { disconnectedCallback: () => list.append(coming) },
      'x-b': {
        connectedCallback: () =>
          (names = selectAll('ul > *', document).map((one) => one.localName)),
      },
    });
    list.append(leaving);
    index(document);
    leaving.remove();
    expect(names).toEqual(['x-b']);
  });
});

test.each(Object.keys(parsers))('on %s, XHTML names keep their case, indexed or not', (host) => {
  const markup = `<feed><p xmlns="http://www.w3.org/1999/xhtml" id="a"/><P id="b"/></feed>`;
  const document = parsers[host](markup, 'application/xml');
  const answers = () => ['p', 'P'].map((name) => ids(selectAll(name, document, { xml: true })));
  expect(answers()).toEqual(['a', 'b']);
  index(document, { xml: true });
  expect(answers()).toEqual(['a', 'b']);
});

test.each(['jsdom', 'xmldom'])('on %s, a colon in a local name is no prefix', (host) => {
  const document = parsers[host]('<feed/>', 'application/xml');
  document.documentElement.appendChild(document.createElement('dc:title'));
  const counts = () => ['title', 'dc\\:title'].map((name) => selectAll(name, document).length);
  expect(counts()).toEqual([0, 1]);
  index(document);
  expect(counts()).toEqual([0, 1]);
});

test('on happy-dom, a slotchange listener sees the new slot attribute', () => {
  const document = parsers['happy-dom'](page('<div><p></p></div>'));
  const [owner, child] = elementsOf(document.body);
  owner.attachShadow({ mode: 'open' }).innerHTML = '<slot name="a"></slot>';
  const counts = [];
  const count = () => counts.push(selectAll('[slot=a]', document).length);
  owner.shadowRoot.firstChild.addEventListener('slotchange', count);
  const handle = index(document);
  child.setAttribute('slot', 'a');
  handle.refresh();
  child.removeAttribute('slot');
  expect(counts).toEqual([1, 0]);
});
