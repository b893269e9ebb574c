// After any changes to a random tree, every route finds what a plain copy of the tree holds.

import { fail, ok } from 'node:assert/strict';
import fc from 'fast-check';
import { elementsOf, isElement, nameOf } from '../elements.js';
import { windowOf } from '../hosts.js';
import { page } from '../documents.js';
import { EDITORS } from './editors.js';
import { copyTree, snippet } from './trees.js';

const SELECTORS = [
  '*',
  '.a, #y',
  '.b > *, #x *',
  'div > *',
  'form + *, select ~ *',
  '* + form *, * + select > option',
  ':last-child',
  ':nth-child(2)',
  'x-a > * + *, x-b *',
  ':empty',
  ':contains(tt)',
  ':has(> form, + select)',
  'input parent::*, option ancestor::*',
  'b preceding-sibling::*',
  'option following::*:limit(1)',
  ':scope > *',
  ':disabled, form:invalid',
];

const ROUTES = {
  all: (compiled, top) => compiled.all(top),
  stream: (compiled, top) => compiled(top),
  below: (compiled, _top, element) => compiled.all(element),
  closest: (compiled, _top, element) => [compiled.closest(element)],
};

/** Enough elements for an automatic index. */
const PADDING = `<div>${'<i></i>'.repeat(220)}</div>`;
const WATCHED = ['linkedom', 'jsdom', 'happy-dom'];

const holds = (ancestor, element) => ancestor === element || elementsOf(ancestor).includes(element);

/** Gives the number of answers that were compared. */
function compareWithCopy(selectors, top, subject, label) {
  const copies = copyTree(top);
  const places = new Map();
  for (const [place, [node, copy]] of [...copies].entries())
    places.set(node, place).set(copy, place);
  const candidates = [...copies.keys()].filter((node) => isElement(node) && nameOf(node) !== 'i');
  const element = candidates[subject % candidates.length];
  const numbers = (found) => Array.from(found, (node) => node && (places.get(node) ?? '?')).join();
  for (const compiled of selectors) {
    for (const [route, search] of Object.entries(ROUTES)) {
      const actual = numbers(search(compiled, top, element));
      const expected = numbers(search(compiled, copies.get(top), copies.get(element)));
      if (actual === expected) continue;
      fail(`${label}, ${route} of ${compiled.selector} gives [${actual}], not [${expected}]`);
    }
  }
  return selectors.length * Object.keys(ROUTES).length;
}

function build({ create, append }, parse, markup, placement) {
  const parsed = parse(page(placement === 'parsed' ? markup : ''));
  const window = windowOf(parsed);
  if (placement === 'parsed') return { document: parsed, window, top: parsed };
  const isSecond = placement === 'second document' && window && parsed.implementation;
  const document = isSecond
    ? parsed.implementation.createHTMLDocument('')
    : (window?.document ?? parsed);
  const div = create(document, markup, parse);
  if (placement === 'detached') return { document, window, top: div };
  append(
    elementsOf(document).find((element) => nameOf(element) === 'body'),
    div,
  );
  return { document, window, top: document };
}

/** Throws at the first difference, and otherwise gives the number of answers that were compared. */
export function checkMutations(host, parse, api, settings) {
  const editor = EDITORS[host];
  const names = Object.keys(editor.changes);
  const change = fc.constantFrom(
    ...names,
    ...names.filter((name) => /define|form/.test(name)).flatMap((name) => Array(4).fill(name)),
  );
  const trial = fc.record({
    markup: snippet,
    spareMarkup: snippet,
    placement: fc.constantFrom('parsed', 'attached', 'detached', 'second document'),
    indexing: fc.constantFrom('none', 'explicit', 'explicit', 'automatic'),
    steps: fc.array(fc.tuple(change, fc.nat(), fc.nat()), { minLength: 2, maxLength: 6 }),
  });
  const selectors = SELECTORS.map((selector) => api.compile(selector, { dialect: 'css' }));
  let compared = 0;

  function check({ markup, spareMarkup, placement, indexing, steps }) {
    const padding = indexing === 'automatic' && WATCHED.includes(host) ? PADDING : '';
    const { document, window, top } = build(editor, parse, markup + padding, placement);
    const spare = editor.create(document, spareMarkup, parse);
    const handle = indexing === 'explicit' ? api.index(top) : null;
    const changeable = (root) =>
      elementsOf(root).filter((one) => !/^(html|head|title|body|i)$/.test(nameOf(one)));
    compared += compareWithCopy(selectors, top, steps[0][2], 'at first');
    for (const [name, first, second] of steps) {
      const elements = changeable(top);
      const element = elements[first % elements.length];
      const others = [...elements, ...changeable(spare)].filter((one) => !holds(one, element));
      if (!element || others.length === 0) break;
      const other = others[second % others.length];
      // jsdom lets a template have children beside its contents, which the copy cannot show.
      if (host === 'jsdom' && [element, other].some((one) => nameOf(one) === 'template')) continue;
      try {
        editor.changes[name](element, other, window, parse);
      } catch {
        // Old versions lack some methods, and one that fails may leave its work half done.
        break;
      }
      // node-html-parser can leave a node in two places, and a scenario covers that.
      const all = elementsOf(top);
      if (new Set(all).size < all.length) break;
      if (!WATCHED.includes(host)) handle?.refresh();
      compared += compareWithCopy(selectors, top, second, `after ${name}`);
    }
  }

  fc.assert(fc.property(trial, check), settings);
  const perTree = 3 * SELECTORS.length * Object.keys(ROUTES).length;
  ok(compared > settings.numRuns * perTree, 'Too few of the changes could be made');
  return compared;
}
