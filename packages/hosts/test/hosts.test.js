// The newest version of each host. `npm run check:versions` runs the first two on older ones.

import { describe, expect, jest, test } from '@jest/globals';
import { hostOf } from '@joyquery/hosts';
import * as api from '@joyquery/runtime';
import { Document, Element, Text } from 'domhandler';
import fc from 'fast-check';
import { chromiumPath, launchChromium } from '../../test-kit/chromium.js';
import { runs } from '../../test-kit/arbitraries.js';
import { ALL_HOSTS, elementsOf, page, parsersFor } from '../../test-kit/documents.js';
import { forms } from '../../test-kit/controls.js';
import { checkMutations } from '../../test-kit/mutations/mutations.js';
import { scenariosFor } from '../../test-kit/host-scenarios.js';

const { index, joyquery, selectAll } = api;
const parsers = await parsersFor(...ALL_HOSTS);

describe.each(ALL_HOSTS)('on %s', (host) => {
  test.each(scenariosFor(host, parsers[host], api))('%s', (_name, check) => check());

  test('random changes to random trees', () => {
    checkMutations(host, parsers[host], api, runs(3));
  });
});

(chromiumPath ? test : test.skip)('validity and range are those of Chromium', async () => {
  const pages = fc.sample(forms, runs(120)).map(page);
  const states = [':valid', ':invalid', ':in-range', ':out-of-range'];
  const browser = await launchChromium();
  const expected = await (
    await browser.newPage()
  )
    .evaluate(
      ([texts, selectors]) =>
        texts.map((text) => {
          const document = new DOMParser().parseFromString(text, 'text/html');
          const all = [...document.querySelectorAll('*')];
          return selectors.map((one) =>
            Array.from(document.querySelectorAll(one), (element) => all.indexOf(element)),
          );
        }),
      [pages, states],
    )
    .finally(() => browser.close());
  expect(states.filter((_, at) => expected.some((lists) => lists[at].length > 0))).toEqual(states);

  // One host with no live state reads them all, and the others take turns.
  const others = ['linkedom', 'node-html-parser', 'domhandler', 'happy-dom', 'linkedom', 'jsdom'];
  for (const [place, text] of pages.entries()) {
    for (const host of ['cheerio', others[place % others.length]]) {
      const document = parsers[host](text);
      const all = elementsOf(document);
      const actual = states.map((one) => selectAll(one, document).map((e) => all.indexOf(e)));
      expect([host, text, actual]).toEqual([host, text, expected[place]]);
    }
  }
});

describe('a tree that cannot be read is refused', () => {
  const element = (members) => ({
    ...{ nodeType: 1, localName: 'p', attributes: [], parentNode: null },
    ...{ firstChild: null, nextSibling: null, previousSibling: null },
    ...members,
  });
  function unlinkedSiblings() {
    const [first, last] = [element(), element()];
    return (first.parentNode = last.parentNode = element({ firstChild: first, lastChild: last }));
  }
  function pushedChild() {
    const document = parsers.domhandler('<div><p></p></div>');
    document.firstChild.children.push(new Element('p', {}));
    return document;
  }

  test.each([
    ['a syntax tree', { type: 'root', children: [{ type: 'element' }] }, /links to parents/],
    ['no names', element({ localName: undefined }), /no localName/],
    ['no links', { nodeType: 9, childNodes: [element()] }, /no firstChild/],
    ['attributes by name', element({ attributes: { id: 'a' } }), /not a list/],
    ['siblings without links', unlinkedSiblings(), /next sibling/],
    ['constructed children', new Element('div', {}, [new Element('p', {})]), /do not match/],
    ['a constructed document', new Document([new Text(''), new Element('p', {})]), /do not match/],
    ['a pushed child', pushedChild(), /do not match/],
  ])('%s', (_name, context, message) => {
    for (const search of [() => selectAll('p', context), () => [...joyquery('p', context)]]) {
      expect(search).toThrow(TypeError);
      expect(search).toThrow(message);
    }
  });

  test('but not for a text without links', () => {
    const document = parsers.domhandler('<div><p></p></div>');
    document.firstChild.children.push(new Text('t'));
    expect(selectAll('div:contains(t) > p', document)).toHaveLength(1);
  });
});

test('a DOM without an engine is not asked', () => {
  expect(hostOf(parsers.xmldom('<a/>', 'text/xml')).trustsBuiltIn).toBe(false);
});

test('a changed doctype changes the mode at once', () => {
  const document = parsers.domhandler('<!DOCTYPE html><p class="A"></p>');
  const doctypes = ['html PUBLIC "-//IETF//DTD HTML//EN"', 'html PUBLIC "other"', 'svg', 'html'];
  const counts = doctypes.map((doctype) => {
    document.firstChild.data = `!DOCTYPE ${doctype}`;
    return selectAll('.a', document).length;
  });
  expect(counts).toEqual([1, 0, 1, 0]);
});

describe('node-html-parser', () => {
  test('moves between siblings in linear time', () => {
    function readsFor(size) {
      const root = parsers['node-html-parser']('<p></p>t'.repeat(size));
      const get = jest.fn(Reflect.get);
      root.childNodes = new Proxy(root.childNodes, { get });
      expect([...joyquery('p + p:nth-last-child(odd)', root)]).toHaveLength(size / 2);
      return get.mock.calls.length;
    }
    expect(readsFor(400) / readsFor(100)).toBeLessThan(4.5);
  });

  test('is indexed on request, until a refresh', () => {
    const root = parsers['node-html-parser']('<div><p></p></div>');
    const handle = index(root);
    root.firstChild.insertAdjacentHTML('beforeend', '<p></p>');
    expect(selectAll('p', root)).toHaveLength(1);
    handle.refresh();
    expect(selectAll('p', root)).toHaveLength(2);
  });
});
