// Prints what joyquery makes of the largest inputs. Run with a small heap by `extremes.test.js`.

import { Document, Element } from 'domhandler';
import { parseHTML } from 'linkedom';
import { closest, index, joyquery, matches, selectAll } from 'joyquery';

const count = (selector, root) => selectAll(selector, root).length;

function answerOrLimit(query) {
  try {
    return query();
  } catch ({ name, message }) {
    return `${name}: ${/limit of (\S+ \w+)/.exec(message)?.[1]}`;
  }
}

function domhandlerTree(size, isDeep) {
  const document = new Document([]);
  let parent = document;
  let last;
  for (let number = 0; number < size; number++) {
    last = Object.assign(new Element('p', number === 0 ? { id: 'first' } : {}), {
      parent,
      prev: parent.children.at(-1) ?? null,
    });
    if (last.prev) last.prev.next = last;
    parent.children.push(last);
    if (isDeep) parent = last;
  }
  return [document, last];
}

function linkedomChain(size) {
  const { document } = parseHTML('<p id="first"></p>');
  let last = document.firstChild;
  for (let depth = 1; depth < size; depth++) last = last.appendChild(document.createElement('p'));
  return [document, last];
}

function onTree([document, last], selectors) {
  const counts = () => selectors.map((selector) => count(selector, document));
  const walked = counts();
  index(document);
  const streamed = [...joyquery('p', document)].length;
  return {
    walked,
    indexed: counts(),
    streamed,
    matches: matches('#first p, #first ~ p', last),
    closest: closest('#first', last) !== null,
  };
}

const DEEP = ['#first p', 'p:has(p)', ':empty ancestor::*', 'p:contains(x), p:lang(en), p:hidden'];
const CASES = {
  deep: () => onTree(domhandlerTree(100_000, true), DEEP),
  'deep linkedom': () => onTree(linkedomChain(100_000), DEEP),
  wide: () => onTree(domhandlerTree(1_000_000, false), ['#first ~ p', ':nth-last-child(2n)']),
  'long selectors'() {
    const [chain] = domhandlerTree(3, true);
    const list = (make, length = 10_000) => Array.from({ length }, (_, n) => make(n)).join();
    return [
      `${list((n) => `#a${n} > .b${n}`)}, #first`,
      `${list((n) => `a${n} parent::b`)}, #first`,
      `p${'.a'.repeat(499_999)}`,
      list(() => 'p p', 250_000),
    ].map((selector) => count(selector, chain));
  },
  'deep selectors'() {
    const [chain] = domhandlerTree(140, true);
    const nest = (length, wrap) => Array.from({ length }).reduce(wrap, 'p');
    return [
      Array(128).fill('p').join(' '),
      nest(32, (inner) => `:is(${inner} ${'> p'.repeat(127)})`),
      nest(31, (inner) => `:is(${inner}:limit(2) ancestor-or-self::*)`),
      nest(31, (inner) => `:is(p ${inner}:from(2))`),
      `:has(p${':first:not(.a)'.repeat(256)})`,
    ].map((selector) => count(selector, chain));
  },
  'nested long lists'() {
    const [, innermost] = domhandlerTree(9000, true);
    const chainFrom = (first) => `${first}${' p'.repeat(121)}`;
    const listAround = (inner, length) =>
      Array.from({ length }, (_, n) => chainFrom(n > 0 ? `.c${n}` : inner));
    const nest = (levels, length) =>
      Array.from({ length: levels }).reduce((inner) => `:is(${listAround(inner, length)})`, 'p');
    return [nest(8, 18), nest(32, 1)].map((selector) =>
      answerOrLimit(() => matches(selector, innermost)),
    );
  },
  'past the limits': () =>
    [
      'a'.repeat(50_000_000),
      ':is('.repeat(250_000),
      'a '.repeat(500_000),
      `p${':not(:last)'.repeat(40_000)}`,
    ].map((selector) => answerOrLimit(() => selectAll(selector, new Document([])))),
};

console.log(JSON.stringify(CASES[process.argv[2]]()));
