// Makes the same random calls to a package and to its stand-in, on a tree that changes in between.

import { isDeepStrictEqual } from 'node:util';
import { ADAPTERS } from './adapters.js';
import { createRandom } from './random.js';
import { randomSelector } from './selectors.js';
import { changeAtRandom, randomTree } from './trees.js';

const SELECTORS_PER_TREE = 6;
const CALLS_PER_SELECTOR = 3;

const unwrap = (node) => node.node ?? node;

/** Options as plain data, in which a node is its number. */
function randomOptions({ chance, pick }, randomPlace, { isOlder } = {}) {
  const flags = ['xmlMode', 'lowerCaseTags', 'lowerCaseAttributeNames', 'quirksMode'];
  const options = Object.fromEntries(flags.filter(() => chance(15)).map((flag) => [flag, true]));
  // css-select 6 forgets this one inside `:is()`.
  if (chance(15) && !isOlder) options.relativeSelector = false;
  if (chance(15)) options.cacheResults = false;
  if (chance(20)) options.context = randomPlace();
  if (chance(8)) options.rootFunc = pick(['div', 'p']);
  if (chance(70)) options.pseudos = pick(['a, b', 'div > p', '.x']);
  return options;
}

function realOptions({ context, rootFunc, pseudos, ...flags }, at) {
  return {
    ...flags,
    ...(context !== undefined && { context: at(context) }),
    ...(rootFunc && { rootFunc: (element) => unwrap(element).name !== rootFunc }),
    ...(pseudos && {
      pseudos: {
        short: pseudos,
        marked: (element) => unwrap(element).attribs.class === pseudos.at(-1),
        named: (element, name) => unwrap(element).name === name,
      },
    }),
  };
}

/** What a call gave or threw. A `TypeError` is an accident, whose words are V8's. */
function outcomeOf(action, { nodes }) {
  const numbered = (result) =>
    result && typeof result === 'object' ? nodes.indexOf(unwrap(result)) : Boolean(result);
  try {
    const result = action();
    return { result: Array.isArray(result) ? result.map(numbered) : numbered(result) };
  } catch (error) {
    return { error: error.name === 'TypeError' ? error.name : error.message };
  }
}

/**
 * `calls` are the ways to use a package, by name. Gives the calls on which the two disagree, and
 * counts those that found something and those that threw.
 */
export function compare([real, standIn], { calls, adapters, syntax }, { numRuns, seed }) {
  const report = { differences: [], found: 0, thrown: 0, total: 0 };
  for (let run = 0; run < numRuns; run++) {
    const random = createRandom(seed * 1_000_003 + run);
    const { chance, pick, some } = random;
    const tree = randomTree(random);
    if (tree.elements.length === 0) continue;
    const randomElement = () => tree.nodes.indexOf(pick(tree.elements));
    const randomNodes = () => some(0, pick([2, 4, 14]), () => random.below(tree.nodes.length));
    const randomPlace = () => (chance(45) ? 0 : chance(50) ? randomElement() : randomNodes());

    for (let count = 0; count < SELECTORS_PER_TREE; count++) {
      const selector = randomSelector(random, syntax);
      for (let repeat = 0; repeat < CALLS_PER_SELECTOR; repeat++) {
        if (chance(12)) changeAtRandom(tree, random);
        const given = {
          call: pick(Object.keys(calls)),
          adapter: pick(adapters),
          place: randomPlace(),
          element: randomElement(),
          elements: some(0, 12, randomElement),
          limit: pick([1, 2, 3]),
          options: randomOptions(random, randomPlace, syntax),
        };
        const [expected, actual] = [real, standIn].map((library) => {
          const { adapter, wrap } = ADAPTERS[given.adapter]();
          const at = (place) => (Array.isArray(place) ? place.map(at) : wrap(tree.nodes[place]));
          const input = {
            selector,
            limit: given.limit,
            place: at(given.place),
            element: at(given.element),
            elements: at(given.elements),
            options: { ...realOptions(given.options, at), ...(adapter && { adapter }) },
          };
          return outcomeOf(() => calls[given.call](library, input), tree);
        });
        report.total++;
        if (expected.error) report.thrown++;
        else if ([expected.result].flat().some((result) => result !== false)) report.found++;
        if (!isDeepStrictEqual(expected, actual)) {
          report.differences.push({
            selector,
            ...given,
            tree: [...tree.history],
            expected,
            actual,
          });
        }
      }
    }
  }
  return report;
}

export const CSS_SELECT = {
  adapters: ['none', 'none', ...Object.keys(ADAPTERS)],
  calls: {
    selectAll: (css, { selector, place, options }) => css.selectAll(selector, place, options),
    default: (css, { selector, place, options }) => css.default(selector, place, options),
    selectOne: (css, { selector, place, options }) => css.selectOne(selector, place, options),
    is: (css, { selector, element, options }) => css.is(element, selector, options),
    compile: (css, { selector, place, elements, options }) =>
      elements.filter((element) => css.compile(selector, options, place)(element)),
    selectCompiled: (css, { selector, place, options }) =>
      css.selectAll(css.compile(selector, options), place, options),
    selectUnsafe: (css, { selector, place, options }) =>
      css.selectAll(css._compileUnsafe(selector, options, place), place, options),
  },
};

export const CHEERIO_SELECT = {
  adapters: ['none', 'none', 'none', 'decoding'],
  syntax: { hasPositions: true },
  calls: {
    select: (cheerio, { selector, place, options }) => cheerio.select(selector, place, options),
    limited: (cheerio, { selector, place, options, limit }) =>
      cheerio.select(selector, place, options, limit),
    find: (cheerio, { selector, elements, options }) => {
      const children = elements.flatMap((element) => element.children);
      return cheerio.select(selector, children, { ...options, context: elements });
    },
    findFromSelf: (cheerio, { selector, elements, options }) =>
      cheerio.select(selector, elements, { ...options, context: elements }),
    filter: (cheerio, { selector, place, elements, options }) =>
      cheerio.filter(selector, [...elements, ...[place].flat()], options),
    is: (cheerio, { selector, element, options }) => cheerio.is(element, selector, options),
    some: (cheerio, { selector, elements, options }) => cheerio.some(elements, selector, options),
  },
};
