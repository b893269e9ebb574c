// Random trees and selectors over a small alphabet, so that many selectors find something.

import fc from 'fast-check';

/** `FUZZ_RUNS=100` multiplies every count of runs; `FUZZ_SEED` picks other inputs. */
export function runs(count) {
  const numRuns = Math.ceil(count * Number(process.env.FUZZ_RUNS ?? 1));
  return { numRuns, seed: Number(process.env.FUZZ_SEED ?? 1) };
}

const pick = (...choices) => fc.constantFrom(...choices);
const weighted = (...pairs) =>
  fc.oneof(...pairs.map(([weight, arbitrary]) => ({ weight, arbitrary })));
const concat = (...parts) => fc.tuple(...parts).map((texts) => texts.join(''));
const some = (part, minLength, maxLength, separator = '') =>
  fc.array(part, { minLength, maxLength }).map((texts) => texts.join(separator));
const text = fc.constant;

const NAMES = ['div', 'span', 'em'];

/** Each node closes some open elements and opens one. `closings` decides between wide and deep. */
function markupOf(closings, minLength, maxLength) {
  const node = fc.tuple(
    pick(...closings),
    pick(...NAMES),
    pick('', '', ' class="a"', ' class="b"', ' class="a b"'),
    pick('', '', ' title="x"', ' title="X"', ' title="x-y"', ' title=""'),
    pick('', '', 'a', 'b', '<!--c-->'),
  );
  return fc.array(node, { minLength, maxLength, size: 'max' }).map((nodes) => {
    const open = [];
    const close = (count) =>
      open
        .splice(Math.max(0, open.length - count))
        .reverse()
        .join('');
    const body = nodes.map(([closing, name, classes, title, content], number) => {
      const closed = close(closing);
      open.push(`</${name}>`);
      // An HTML parser rearranges four nested `em`s whose attributes are the same.
      return `${closed}${content}<${name}${classes}${title} n="${number}">`;
    });
    return `<!DOCTYPE html><html><head></head><body>${body.join('')}${close(Infinity)}</body></html>`;
  });
}

export const markup = weighted(
  [3, markupOf([0, 0, 1, 1, 2, 3], 1, 40)],
  [1, markupOf([1, 1, 1, 1, 1, 1, 1, 1, 0, 2], 40, 70)],
  [1, markupOf([0, 0, 0, 0, 0, 0, 1, 1], 50, 70)],
);

const AXES = (
  'self child descendant descendant-or-self parent ancestor ancestor-or-self following-sibling ' +
  'first-following-sibling preceding-sibling first-preceding-sibling following preceding'
).split(' ');

const nth = pick('1', '2', 'odd', 'even', '3n+1', '-n+2', 'n+2', '0', 'n');
const simple = weighted(
  [6, pick('.a', '.b')],
  [
    3,
    pick(
      '[title]',
      '[title=x]',
      '[title="x" i]',
      '[title|=x]',
      '[title^=x]',
      '[title$=y]',
      '[class*=b]',
      '[class~=a]',
    ),
  ],
  [
    2,
    pick(
      ':first-child',
      ':last-child',
      ':only-child',
      ':first-of-type',
      ':last-of-type',
      ':only-of-type',
      ':empty',
    ),
  ],
  [
    2,
    concat(
      pick(':nth-child(', ':nth-last-child(', ':nth-of-type(', ':nth-last-of-type('),
      nth,
      text(')'),
    ),
  ],
  [1, pick(':root', ':scope')],
);

const position = weighted(
  [1, pick(':first', ':last', ':even', ':odd')],
  [1, concat(pick(':eq(', ':nth(', ':lt(', ':gt('), pick(0, 1, 2, 4, -1, -2, -3), text(')'))],
);
const tidyText = concat(
  pick(':text-is(', ':has-text('),
  pick('a', 'A b', '"ab"', '" b  a"', '""'),
  text(')'),
);

function complexOf(depth, features, startsRelative) {
  const { isExtended, hasPositions } = features;
  const list = (relative) => some(complexOf(depth - 1, features, relative), 1, 2, ', ');
  const parts = [[8, simple]];
  if (hasPositions) parts.push([12, position]);
  if (isExtended) parts.push([1, tidyText]);
  if (isExtended) parts.push([1, pick('[title!=x]', ':contains(ab)', ':icontains("A")')]);
  if (depth > 0) {
    parts.push(
      [
        2,
        concat(
          pick(':is(', ':not(', ...(isExtended ? [':any('] : [])),
          list(isExtended),
          text(')'),
        ),
      ],
      [2, concat(text(':has('), list(true), text(')'))],
      [
        1,
        concat(pick(':nth-child(', ':nth-last-child('), nth, text(' of '), list(false), text(')')),
      ],
    );
  }
  const optional = (weight, part) =>
    isExtended ? weighted([hasPositions ? 4 * weight : weight, text('')], [1, part]) : text('');
  const compound = concat(
    optional(1, pick(...AXES.map((axis) => `${axis}::`))),
    pick('*', '*', '*', ...NAMES),
    weighted([3, text('')], [3, weighted(...parts)], [1, some(weighted(...parts), 2, 2)]),
    optional(
      3,
      pick(
        ':limit(1)',
        ':limit(2)',
        ':from(2)',
        ':from(3)',
        ':from(2):limit(1)',
        ':from(2):limit(3)',
      ),
    ),
  );
  const lead = startsRelative ? pick('', '', '', '> ', '+ ', '~ ') : text('');
  return concat(lead, compound, some(concat(pick(' ', ' ', ' > ', ' + ', ' ~ '), compound), 0, 2));
}

const listOf = (complex) => weighted([4, complex], [1, some(complex, 2, 3, ', ')]);

export const standardSelector = listOf(complexOf(2, {}, false));
export const extendedSelector = weighted(
  [1, listOf(complexOf(0, { isExtended: true }, true))],
  [1, listOf(complexOf(2, { isExtended: true }, true))],
);
export const positionalSelector = weighted(
  ...[0, 1, 2].map((depth) => [
    1,
    listOf(complexOf(depth, { isExtended: true, hasPositions: true }, true)),
  ]),
);

/** Few are rare and the rest find nothing, or the union of a long list would be the whole tree. */
const alternative = weighted(
  [2, concat(complexOf(0, {}, false), pick('.a.b', '[title=X]', ':empty.b', '.c'))],
  [
    2,
    concat(pick('.a', '.c', '#c', 'em', '[title=x-y]'), pick(' ', ' > ', ' + '), pick('em.b', 'u')),
  ],
  [
    1,
    concat(pick('em', '.c', ''), pick(':contains(ba)', ':contains(c)', ':has(> em.b)', ':has(u)')),
  ],
  // Each of these is lowered once, and so is the same object wherever it stands.
  [1, pick(':header', ':input', ':root', ':checked', ':only-of-type:empty', ':link')],
);

/** Up to 100 alternatives, drawn from a smaller pool so that some repeat. */
const repeatingList = fc
  .tuple(
    fc.array(alternative, { minLength: 1, maxLength: 40, size: 'max' }),
    fc.array(fc.nat(), { minLength: 3, maxLength: 100, size: 'max' }),
  )
  .map(([pool, picks]) => picks.map((number) => pool[number % pool.length]).join(', '));

export const longList = weighted(
  [2, repeatingList],
  [1, concat(pick(':is(', 'span:not(', ':nth-child(odd of '), repeatingList, pick(')', ') > *'))],
  [1, concat(repeatingList, pick(', :is(', ', .a :is('), repeatingList, text(')'))],
);

const plainPart = pick(
  '.a',
  '.b',
  '[title]',
  '[title!=x]',
  '[title|=x]',
  ':first-child',
  ':contains(a)',
);
const compoundOf = (...parts) => concat(pick('*', ...NAMES), some(fc.oneof(...parts), 0, 2));
const combinator = pick(' ', ' ', ' > ', ' + ', ' ~ ');
const within = (name, list) => concat(text(`:${name}(`), list, text(')'));

/**
 * It avoids two faults of jQuery's. A step from several chosen elements gives an unsorted set with
 * repeats, which a later position counts in. And tests after a position fail outside the context.
 */
function jqueryComplex(depth) {
  const nested = depth > 0 ? jqueryComplex(depth - 1) : compoundOf(plainPart);
  const has = within(
    'has',
    fc.oneof(concat(pick('', '> '), nested), concat(pick('+ ', '~ '), compoundOf(plainPart))),
  );
  const plain = compoundOf(plainPart, plainPart, has, pick(':not(".a")', ':has("em")'));
  return concat(
    some(concat(plain, pick('', '', ':first', ':last', ':eq(1)'), combinator), 0, 1),
    compoundOf(plainPart, position, position, has, within('not', nested)),
    some(concat(combinator, plain), 0, 1),
  );
}

export const jquerySelector = listOf(concat(pick('', '', '> '), jqueryComplex(1)));

/** cheerio miscounts from the end and loses its way after a position, so this has neither. */
const cheerioCompound = compoundOf(
  plainPart,
  pick(
    ':matches(.a, em)',
    '[title^=x-]',
    '[title!=#1]',
    ':has(> .a)',
    ':has(em:has(.b))',
    ':not(.a .b)',
  ),
);
export const cheerioSelector = listOf(
  concat(
    some(concat(cheerioCompound, fc.oneof(combinator, pick(' < '))), 0, 2),
    cheerioCompound,
    pick(
      '',
      '',
      ':first',
      ':last',
      ':even',
      ':odd',
      ':eq(1)',
      ':lt(2)',
      ':gt(1)',
      ':not(:first)',
      ':not(.a:last)',
    ),
  ),
);
