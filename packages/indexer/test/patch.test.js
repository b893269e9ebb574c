import { afterEach, describe, expect, jest, test } from '@jest/globals';
import { index, joyquery, selectAll, selectOne } from '@joyquery/runtime';
import fc from 'fast-check';
import { runs } from '../../test-kit/arbitraries.js';
import { elementsOf, page, parsersFor } from '../../test-kit/documents.js';
import { warmIndex, warmIndexer } from '../../test-kit/warm-index.js';
import { hostOf } from '@joyquery/hosts';
import { patchSnapshot } from '../src/patch';
import { takeSnapshot } from '../src/snapshot';
import { TreeIndex } from '../src/tree-index';
import { CHANGES } from '../../test-kit/mutations/changes.js';

const parsers = await parsersFor('linkedom', 'jsdom', 'happy-dom');
// happy-dom's forms and selects are proxies.
const MIXED =
  '<div class="a">t<p id="x"><b class="b"></b></p><p></p></div><form id="y"><b><i title="t"></i>' +
  '</b><select><option>t</option></select></form><div><b></b><svg><g class="a"/></svg></div>';
const sections = (count) =>
  page(`<section>${'<div class="a"><p>t</p><p></p></div>'.repeat(20)}</section>`.repeat(count));

warmIndexer(parsers.linkedom);

afterEach(() => jest.restoreAllMocks());

/** All that a snapshot says, with each node and cell as "it is the same in `reference`". */
function contentOf(snapshot, reference) {
  const places = (key) => snapshot[key].map((one, place) => one === reference[key][place]);
  const names = ({ names, ids }) => Array.from(ids, (id) => names[id]);
  const { parents, ends, previousSiblings, attributeStarts } = snapshot;
  return [
    ...['nodes', 'publicNodes', 'attributeCells'].map(places),
    ...[snapshot.elementNames, snapshot.attributeNames].map(names),
    ...[parents, ends, previousSiblings, attributeStarts].map((column) => [...column]),
  ];
}

/** Keeps a snapshot of `root`. Each call patches it, and counts the elements that it has read. */
function patcher(root) {
  const host = hostOf(root);
  const top = host.unwrap(root);
  const { mark, cover } = host.watch(top);
  let snapshot = takeSnapshot(host, top, Infinity, mark);
  let coverage = cover(snapshot);
  return () => {
    let reads = 0;
    const counted = (member) => (node) => (reads++, member(node));
    const counting = {
      ...host,
      next: counted(host.next),
      reader: { ...host.reader, writtenName: counted(host.reader.writtenName) },
    };
    const changes = coverage.changes();
    ({ snapshot } = patchSnapshot(counting, snapshot, changes.numbers, Infinity, mark));
    coverage = (changes.cover ?? cover)(snapshot);
    return { snapshot, coverage, reads, fresh: takeSnapshot(host, top, Infinity) };
  };
}

describe.each(Object.keys(parsers))('on %s', (host) => {
  const step = fc.tuple(fc.constantFrom(...Object.keys(CHANGES)), fc.nat(), fc.nat());
  const rounds = fc.array(fc.array(step, { minLength: 1, maxLength: 5 }), { minLength: 3 });

  /** Any element may change and come back, wherever it is by then. */
  function changer(root, own) {
    const foreign = parsers[host](page(MIXED));
    const known = new Set([own.body, foreign.body].flatMap(elementsOf));
    return ([change, first, second]) => {
      for (const element of elementsOf(root)) if (own.body !== element) known.add(element);
      const all = [...known].filter((one) => !/^(html|head)$/.test(one.localName));
      const element = all[first % all.length];
      const others = all.filter((one) => !one.contains(element));
      if (element.parentNode === null) (root.body ?? root).append(element);
      else if (others.length > 0) CHANGES[change](element, others[second % others.length]);
    };
  }

  const property = (check) =>
    fc.assert(
      fc.property(rounds, fc.boolean(), (steps, isDetached) => {
        const own = parsers[host](page(MIXED));
        const root = isDetached ? own.body.cloneNode(true) : own;
        check(root, steps, changer(root, own));
      }),
      { ...runs(30), endOnFailure: true },
    );

  test('a patched snapshot equals a new one', () => {
    property((root, steps, change) => {
      const patch = patcher(root);
      for (const round of steps) {
        round.forEach(change);
        const { snapshot, coverage, fresh } = patch();
        expect(contentOf(snapshot, fresh)).toEqual(contentOf(fresh, fresh));
        expect(coverage.audit?.() ?? true).toBe(true);
      }
    });
  });

  test('a patched index gives no stale answer', () => {
    const patch = jest.spyOn(TreeIndex.prototype, 'patch');
    property((root, steps, change) => {
      index(root);
      for (const round of steps) {
        warmIndex(root);
        round.forEach(change);
        const elements = elementsOf(root);
        for (const selector of ['*', 'b', '.a > *', '#x', '.b', 'p + *', ':empty', '[style]']) {
          const numbers = (found) => found.map((one) => elements.indexOf(one));
          // The stream never uses the index.
          const stream = joyquery(selector, root, null, { dialect: 'css' });
          expect(numbers(selectAll(selector, root))).toEqual(numbers([...stream]));
        }
      }
    });
    expect(patch.mock.results.filter(({ value }) => value).length).toBeGreaterThan(30);
  });

  test('so it does on a large tree, where parts of it grow, shrink and move', () => {
    const document = parsers[host](sections(12));
    const patch = patcher(document);
    const kinds = ['appendChild', 'before', 'importNode', 'remove', 'setAttributeNode', 'dataset'];
    const steps = fc.sample(fc.tuple(fc.constantFrom(...kinds), fc.nat(), fc.nat()), runs(60));
    for (const [change, first, second] of steps) {
      const elements = elementsOf(document.body);
      const element = elements[first % elements.length];
      const others = second % 2 === 0 ? elements : [...document.body.children];
      const other = others[(second >> 1) % others.length];
      const keepsItLarge = change !== 'remove' || elements.length > 600;
      if (keepsItLarge && !other.contains(element)) CHANGES[change](element, other);
      const { snapshot, fresh } = patch();
      expect(contentOf(snapshot, fresh)).toEqual(contentOf(fresh, fresh));
    }
  });

  test('a patch reads what changed and the families around it, not the tree', () => {
    const document = parsers[host](sections(40));
    const patch = patcher(document);
    const [first, , last] = document.body.children;
    first.lastChild.className = 'b';
    last.append(last.firstChild);
    document.body.append(first);
    const { snapshot, fresh, reads } = patch();
    expect(snapshot.nodes).toHaveLength(2444);
    expect(contentOf(snapshot, fresh)).toEqual(contentOf(fresh, fresh));
    expect(reads).toBeLessThan(100);
  });

  test('names that come and go do not pile up', () => {
    const document = parsers[host](page('<p></p>'));
    const keep = jest.spyOn(TreeIndex.prototype, 'keep');
    index(document);
    for (let count = 0; count < 100; count++) {
      document.body.innerHTML = `<p data-${count}></p>`;
      expect(selectAll(`[data-${count}]`, document)).toHaveLength(1);
    }
    expect(keep.mock.calls.at(-1)[0].attributeNames.names.length).toBeLessThan(20);
  });

  describe('on a tree that changes between all queries', () => {
    function work(query, sectionCount = 60) {
      const document = parsers[host](sections(sectionCount));
      // A selector remembers how far it last walked, which was in another test's tree.
      selectAll('b', document, { auto_index: false });
      const spies = ['build', 'patch'].map((name) => jest.spyOn(TreeIndex.prototype, name));
      for (let count = 0; count < 100; count++) {
        document.body.lastChild.append(document.createElement('b'));
        if (count === 10) spies[1].mockClear();
        query(document, count);
      }
      return spies.map(({ mock }) => mock.calls.length);
    }

    /** linkedom is so quick to walk that it takes several searches to pay for a patch. */
    function searchAll(document, count) {
      for (let more = host === 'linkedom' ? 5 : 0; more > 0; more--) selectAll('p', document);
      expect(selectAll('b', document)).toHaveLength(count + 1);
    }

    test('searches of all of it share one index', () => {
      expect(work(searchAll)).toEqual([1, 90]);
    });

    test('patches that cost more than the walks they spare are given up', () => {
      let places;
      const [builds, patches] = work((document, count) => {
        places ??= elementsOf(document.body);
        for (let at = count % 10; at < places.length; at += 10) places[at].toggleAttribute('title');
        selectAll('b', document);
      });
      expect(builds).toBeLessThan(5);
      expect(patches).toBeLessThan(10);
    });

    test('one costly patch is paid from the savings of an index', () => {
      const [builds, patches] = work((document, count) => {
        if (count === 50) for (const section of document.body.children) section.title = 'new';
        searchAll(document, count);
      });
      expect([builds, patches]).toEqual([1, 90]);
    });

    test.each([
      ['stop early', (document) => selectOne('section:nth-child(5)', document)],
      ['stay near the top', (document) => selectAll(':scope > body', document)],
      ['cover one section', (document) => selectAll('b', document.body.lastChild)],
    ])('searches that %s do not keep it up', (_kind, query) => {
      const [builds, patches] = work((document, count) =>
        count < 10 ? searchAll(document, count) : query(document),
      );
      expect(builds).toBe(1);
      expect(patches).toBeLessThan(2);
    });

    test('nor do new selectors that turn out to stay near the top', () => {
      const [builds, patches] = work((document, count) =>
        count < 10 ? searchAll(document, count) : selectAll(`:scope > .${host}${count}`, document),
      );
      expect(builds).toBe(1);
      expect(patches).toBeLessThan(30);
    });

    test('nor does a context whose own index has been disposed of', () => {
      const [builds, patches] = work((document, count) => {
        if (count === 0) index(document.head).dispose();
        if (count < 10) searchAll(document, count);
        else selectAll('b', document.head);
      });
      expect([builds, patches]).toEqual([2, 0]);
    });

    test('searches of a small part give up on an index', () => {
      const query = (document) => selectAll('p', document.body.lastChild);
      const [builds, patches] = work((document, count) => {
        if (count === 0) document.body.lastChild.innerHTML = '<p></p>'.repeat(200);
        query(document);
      }, 20);
      expect(builds).toBeLessThan(3);
      expect(patches).toBe(0);
    });
  });
});

test('on linkedom, an index that is patched for every search is given up', () => {
  const document = parsers.linkedom(sections(60));
  const patch = jest.spyOn(TreeIndex.prototype, 'patch');
  for (let count = 1; count <= 100; count++) {
    document.body.children[count % 60].append(document.createElement('b'));
    expect(selectAll('b', document)).toHaveLength(count);
  }
  expect(patch.mock.calls.length).toBeLessThan(25);
});

test('on linkedom, frequent changes are seldom observed, and new values are still seen', () => {
  const document = parsers.linkedom(sections(20));
  const { body, defaultView } = document;
  const observe = jest.spyOn(defaultView.MutationObserver.prototype, 'observe');
  for (let count = 0; count < 300; count++) {
    body.className = `n${count}`;
    expect(selectAll(`.n${count}`, document)).toHaveLength(1);
  }
  expect(observe.mock.calls.length).toBeGreaterThan(0);
  expect(observe.mock.calls.length).toBeLessThan(12);
});
