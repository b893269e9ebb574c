// Random XML, selectors and fields over a small alphabet, so that most searches find something.

import fc from 'fast-check';

const pick = (...choices) => fc.constantFrom(...choices);
const concat = (...parts) =>
  fc
    .tuple(...parts.map((part) => (typeof part === 'string' ? pick(part) : part)))
    .map((texts) => texts.join(''));
const some = (part, minLength, maxLength, separator = '') =>
  fc.array(part, { minLength, maxLength }).map((texts) => texts.join(separator));
const mostly = (usual, ...others) =>
  fc.oneof({ weight: 2 * others.length, arbitrary: usual }, ...others);

const node = fc.tuple(
  pick(0, 0, 0, 1, 1, 1, 1, 2, 3),
  pick('a', 'a', 'b', 'b', 'c', 'p:a'),
  pick('', '', '', ' k="x"', ' k="y"', ' k="x&amp;é" xml:lang="fr"', ' xmlns="urn:d"'),
  pick('', '', 'x', 'y', ' é😀\r\n', '&lt;&#120;', '<![CDATA[x]]]>', '<!--x-->', '&e;', '<?x y?>'),
);

/** Each node closes some open elements and opens one. Every element has its number as `n`. */
export const documents = fc
  .array(node, { minLength: 5, maxLength: 35, size: 'max' })
  .map((nodes) => {
    const open = [];
    const close = (count) =>
      open
        .splice(Math.max(0, open.length - count))
        .reverse()
        .join('');
    const body = nodes.map(([closings, name, attributes, text], number) => {
      const before = close(closings);
      open.push(`</${name}>`);
      return `${before}<${name} n="${number}"${attributes}>${text}`;
    });
    const doctype = `<!DOCTYPE r [<!ENTITY e "x<c n='e'>y</c>">]>`;
    return `${doctype}<r n="r" xmlns:p="urn:p">${body.join('')}${close(open.length)}</r>`;
  });

const NAME = pick('a', 'a', 'b', 'c', '*', '*', 'p|a', 'r');
const OF_TAG = pick('[k]', '[k^=x]', ':not([k])', ':lang(fr)', ':root', ':is(a *)', ':not(b > *)');
const OF_CONTENT = pick(
  ...[':has(b)', ':has(> a)', ':not(:has(c))', ':contains(x)', ':empty', ':text-is(x)'],
  ...[':has(a + b)', ':has(> :last-child)', ':has(* :nth-child(2))', ':has(a:last)'],
  ...[':has(:is(b:first-child *))', ':text-matches("y$")', ':is([k], :contains(y))'],
);
const AMONG_SIBLINGS = pick(
  ...[':first-child', ':nth-child(2)', ':nth-child(odd)', ':first-of-type', ':nth-of-type(2n)'],
  ...[':not(:nth-child(-n+2))', ':nth-child(2 of a, b)', ':nth-child(1 of :contains(x))'],
);
const IN_SET = pick(
  ...[
    ':first',
    ':eq(1)',
    ':lt(3)',
    ':gt(1)',
    ':even',
    ':odd',
    ':not(:first)',
    ':not(a:eq(1), :odd)',
  ],
  ...[':limit(1)', ':from(2)', ':from(2):limit(2)', ':limit(0)'],
);
const compound = (...parts) => concat(NAME, some(fc.oneof(...parts), 0, 2));
const pathOf = (first, joint, later = first) => concat(first, some(concat(joint, later), 0, 2));

const STREAMING_COMPOUND = compound(OF_TAG, OF_CONTENT, AMONG_SIBLINGS, IN_SET);
const DOWNWARDS = pick(' ', ' ', ' > ', ' > ', ' descendant-or-self::', ' self::');
const STREAMING_PATH = concat(
  pathOf(STREAMING_COMPOUND, DOWNWARDS),
  mostly(pick(''), concat(pick(' parent::', ' ancestor::'), compound(OF_TAG, OF_CONTENT))),
);
export const streamingSelectors = some(STREAMING_PATH, 1, 2, ', ');

const OBSTACLE = pick(
  ...[':last-child', ':only-of-type', ':nth-last-child(2)', ':last', ':eq(-2)', ':checked'],
  ...[' + *', ' ~ b', ' following::a', ' preceding-sibling::*', ':has(+ b)', ':is(a + *)'],
  ...[':is(:has(c) > *)', ':has(parent::* > c)', ' ancestor::*:limit(1)'],
);
export const wholeTreeSelectors = concat(pathOf(STREAMING_COMPOUND, DOWNWARDS), OBSTACLE);

const PREDICATE = pick(
  ...['[1]', '[2]', '[position() < 3]', '[@k]', '[@k = "x"]', '[b]', '[not(.//c)]', '[@n > 9]'],
  ...['[. = "x"]', '[contains(., "y")]', '[count(*) > 1]', '[text()]', '[../@k]', '[lang("fr")]'],
  ...['[last()]', '[following-sibling::a]', '[*[last()][@k]]', '[ancestor::b]', '[../c]'],
);
const XPATH_STEP = concat(
  mostly(pick('/', '//'), pick('/parent::', '/descendant::', '/following-sibling::')),
  pick('a', 'b', 'c', '*', 'p:a'),
  some(PREDICATE, 0, 2),
);
const XPATH = concat(
  pick('//*', '//a', '/r', '/', '//b[2]').map((start) => (start === '/' ? '/*' : start)),
  some(XPATH_STEP, 0, 2),
);
export const xpaths = concat(
  mostly(XPATH, concat('(', XPATH, pick(')[1]', ')[3]', ')[last()]', ' | //c)'))),
  mostly(
    pick(''),
    pick('/@n', '/text()', '//text()[1]', '//@k', '/node()', '/../@n', '//comment()'),
  ),
);

const BELOW = concat(
  pick('', '', '> '),
  pathOf(
    compound(OF_TAG, pick(':contains(x)', ':last-child', ':first', ':last')),
    pick(' ', ' > ', ' + ', ' ~ '),
  ),
);
const STREAMING_FIELD = fc.oneof(
  concat(BELOW, pick('', '@n', '::text', '::next-text', '@outerHTML')),
  pick(
    ':scope',
    '@k',
    '::text',
    'parent::*@n',
    'ancestor::*@n',
    'ancestor::[k]:limit(1)@k',
    '@k || b',
  ),
  pick(
    './b/text()',
    'xpath=count(.//a)',
    '../@n',
    './ancestor::*/@n',
    './/a | ./@k',
    '@n | number',
  ),
);
const WHOLE_TREE_FIELD = pick(
  ...['+ *@n', '::next-text', 'parent::*', 'parent::* > a@n', 'preceding::a@n', '/r/a/@n'],
  ...[':scope:first-child@n', 'ancestor::*:has(c)@n', '../a/@n', '> * parent::* ~ *@n'],
  { selector: ':scope', value: (element) => element.nextSibling?.nodeName ?? null },
  { selector: 'parent::*', value: { first: 'a@n' } },
);
const listed = (field) => fc.oneof(field, fc.tuple(field));
const nested = fc.record({
  selector: pick('a', '> *'),
  value: fc.record({ inner: pick('+ *@n', 'b', '::next-text', 'parent::*@n') }),
});
const plain = (shape) => JSON.parse(JSON.stringify(shape));
export const streamingShapes = fc
  .record({ one: listed(STREAMING_FIELD), two: listed(mostly(STREAMING_FIELD, nested)) })
  .map(plain);
export const wholeTreeShapes = fc
  .tuple(streamingShapes, listed(WHOLE_TREE_FIELD))
  .map(([shape, three]) => ({ ...shape, three }));

/** Where the chunks end. They wrap around the length. */
export const cuts = fc.array(fc.nat(5000), { maxLength: 12, size: 'max' });
