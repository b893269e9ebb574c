// Seeded random documents and expressions.

export function randomSource(seed) {
  let state = seed * 2654435761 + 1;
  const next = () => {
    state = (Math.imul(state, 1103515245) + 12345) >>> 0;
    return (state >>> 8) / 2 ** 24;
  };
  const below = (count) => Math.floor(next() * count);
  return {
    below,
    chance: (share) => next() < share,
    pick: (items) => items[below(items.length)],
    times: (most, make) => Array.from({ length: below(most + 1) }, make),
  };
}

export const NAMESPACES = { m: 'urn:m', d: 'urn:d', s: 'http://www.w3.org/2000/svg' };
/** Stands before the slash of an absolute path. */
export const ROOT = '§';
/** Where a text holds this, it is to be split into two adjacent nodes. */
export const SPLIT = '¦';

const TEXTS = ['1', '2', '-3', '2.5', 'tea', 'Tea', ' tea  pot ', ' ', 'a b', 'b'];
const NAMES = { html: ['div', 'span', 'em'], xml: ['row', 'cell', 'Note', 'm:row'] };

/** With `splits`, some texts hold `SPLIT`. With `extras`, XML has CDATA and processing instructions. */
export function randomMarkup({ pick, chance, times }, isHtml, { splits, extras }) {
  const attribute = (name, share, values = TEXTS) =>
    chance(share) ? ` ${name}="${pick(values)}"` : '';
  function element(depth) {
    const name = pick(isHtml ? NAMES.html : NAMES.xml);
    let attributes = attribute('class', 0.4) + attribute('n', 0.5) + attribute('id', 0.2);
    if (!isHtml) {
      attributes += attribute('m:k', 0.15) + attribute('xml:lang', 0.1, ['en', 'EN-gb', 'fr']);
      attributes += attribute('xmlns', 0.06, [NAMESPACES.d]);
    }
    return `<${name}${attributes}>${depth > 0 ? content(depth - 1) : leaf()}</${name}>`;
  }
  function leaf() {
    if (chance(0.2)) return `<!--${pick(TEXTS)} -->`;
    if (extras && !isHtml && chance(0.3))
      return pick([`<![CDATA[${pick(TEXTS)}]]>`, '<?note tea?>']);
    if (extras && isHtml && chance(0.1))
      return '<svg viewBox="1"><foreignObject></foreignObject></svg>';
    return pick(TEXTS) + (splits && chance(0.4) ? SPLIT + pick(TEXTS) : '');
  }
  const content = (depth) => times(5, () => (chance(0.6) ? element(depth) : leaf())).join('');
  const body = element(2) + content(2) + element(3);
  return isHtml
    ? `<html><head></head><body>${body}</body></html>`
    : `<!--first--><top xmlns:m="${NAMESPACES.m}">${body}</top>`;
}

const AXES = (
  'child:: child:: descendant:: descendant-or-self:: parent:: ancestor:: ancestor-or-self:: ' +
  'following-sibling:: preceding-sibling:: following:: preceding:: self::'
).split(' ');
const POSITIONS = [
  ...['1', '1', '2', '3', 'last()', 'last()', 'last() - 1', '0', '1.5', 'last() div 2'],
  ...[
    'position() > 1',
    'position() < 3',
    '2 >= position()',
    'position() < last()',
    'position() != 2',
  ],
  ...[
    'position() != last()',
    'position() > last() - 2',
    'position() mod 2 = 0',
    'position() mod 3 = 1',
  ],
  ...['position() > 1 and position() <= 3', 'position() > 1 and position() < last()'],
  ...['position() = 1 or position() = last()', 'position() < 3 and @n', 'number(@n)', 'last() > 2'],
];

export function randomExpression({ pick, chance, times, below }, isHtml) {
  const names = isHtml
    ? [...NAMES.html, 'DIV', 'svg', 's:*', 's:foreignObject']
    : [...NAMES.xml, 'd:row', 'm:*'];
  const attributes = [
    '@n',
    '@n',
    '@class',
    '@*',
    ...(isHtml ? ['@N', '@viewBox', '@viewbox'] : ['@m:k', '@m:*']),
  ];
  const others = [
    'text()',
    'text()',
    'node()',
    'node()',
    'comment()',
    'processing-instruction("note")',
  ];
  const literal = () => `"${pick([...TEXTS, '', 'e'])}"`;
  const choose = (...makers) => pick(makers)();

  const predicate = (depth) => `[${depth < 0 || chance(0.5) ? pick(POSITIONS) : boolean(depth)}]`;
  const predicates = (depth) => (chance(0.5) ? times(2, () => predicate(depth - 1)).join('') : '');
  function step(depth) {
    if (chance(0.1)) return pick(['.', '..', '..']);
    if (chance(0.12)) return pick(attributes) + predicates(depth);
    return (
      pick(AXES) +
      (chance(0.4) ? pick(others) : chance(0.5) ? '*' : pick(names)) +
      predicates(depth)
    );
  }
  const steps = (depth) =>
    step(depth) + times(below(3), () => pick(['/', '/', '//']) + step(depth)).join('');
  const path = (depth) => pick(['', '', '', '', './/', `${ROOT}//`, `${ROOT}/*/`]) + steps(depth);
  function nodes(depth) {
    if (depth < 0) return pick(['.', '@n', '@class', 'text()', '*', '..']);
    if (chance(0.75)) return path(depth);
    return choose(
      () => `(${path(depth)} | ${nodes(depth - 1)})`,
      () => `(${path(depth)})${predicate(depth - 1)}`,
      () => `(${path(depth)} | ${path(0)})${predicates(depth)}${pick(['/', '//'])}${steps(0)}`,
      () => `id(${chance(0.5) ? literal() : nodes(depth - 1)})`,
    );
  }
  const text = (depth) => (chance(0.5) ? nodes(depth - 1) : string(depth - 1));
  function string(depth) {
    if (depth < 0)
      return choose(literal, literal, () => pick(['name()', 'local-name()', 'normalize-space()']));
    return choose(
      () => `${pick(['string', 'normalize-space'])}(${text(depth)})`,
      () => `${pick(['name', 'local-name', 'namespace-uri', 'string'])}(${nodes(depth)})`,
      () => `concat(${text(depth)}, "-", ${text(depth)})`,
      () => `substring(${text(depth)}, ${number(depth - 1)}${pick(['', ', 2', ', 1.5'])})`,
      () => `substring-${pick(['before', 'after'])}(${text(depth)}, ${literal()})`,
      () => `translate(${text(depth)}, "tet ", "TEX")`,
    );
  }
  function number(depth) {
    if (depth < 0) return pick(['0', '1', '2', '2.5', '-3', 'number()', 'string-length()']);
    return choose(
      () => `count(${nodes(depth)})`,
      () => `count(${step(depth)})`,
      () => `${pick(['sum', 'number', 'string-length'])}(${nodes(depth)})`,
      () => `${pick(['floor', 'ceiling', 'round', '-'])}(${number(depth - 1)})`,
      () => `(${number(depth - 1)} ${pick(['+', '-', '*', 'div', 'mod'])} ${number(depth - 1)})`,
    );
  }
  const value = (depth) =>
    pick([nodes, nodes, nodes, string, number, () => pick(['true()', 'false()'])])(depth);
  const operator = () => pick(['=', '=', '=', '!=', '<', '<=', '>', '>=']);
  function boolean(depth) {
    if (depth < 0)
      return choose(
        () => nodes(-1),
        () => `${value(-1)} ${operator()} ${value(-1)}`,
      );
    return choose(
      () => nodes(depth),
      () => `not(${boolean(depth - below(2))})`,
      () => `(${boolean(depth - 1)} ${pick(['and', 'or'])} ${boolean(depth - 1)})`,
      () => `${value(depth)} ${operator()} ${value(-1)}`,
      () => `${value(depth - 1)} ${operator()} ${value(depth)}`,
      () => `${pick(['contains', 'starts-with'])}(${text(depth)}, ${literal()})`,
      () =>
        pick([
          'lang("en")',
          `local-name() = "${pick(names)}"`,
          'name() = "n"',
          'normalize-space() = "tea pot"',
        ]),
      () => 'contains(concat(" ", normalize-space(@class), " "), " b ")',
    );
  }
  return chance(0.7)
    ? nodes(2)
    : pick([string, number, (depth) => `boolean(${boolean(depth)})`])(1);
}
