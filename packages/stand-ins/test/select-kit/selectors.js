// Random selectors for the trees of trees.js: most are valid, and many find something.

const words = (text) => text.trim().split(/\s+/);

const TAGS = words('div p a b div p a b * * DIV template svg Svg input option');
const ATTRIBUTES = words(`.x .x .y .X #one #two [class] [viewBox] [href] [title=""] [title!=""]
  [class~=""] [title|=""] [title^=""] [TITLE=ab] [type=text] [type=TEXT\\ ] [lang|=EN] [id=one] .\\78`);
const PSEUDO_CLASSES = words(`scope root empty first-child last-child only-child first-of-type
  last-of-type only-of-type contains(ab) contains("bc") contains() icontains(Ab) icontains(ς)
  contains(\\a) scope first-child empty`);
const RARE_PSEUDO_CLASSES = words(`any-link link disabled enabled checked required optional selected
  checkbox radio parent header button input text hover visited active marked named(p) short`);
const NEWER_PSEUDO_CLASSES = words(
  `read-only read-write lang(en) lang(de-DE,fr) lang("*-us") lang('')`,
);
const INVALID =
  words(`:focus ::before :after :empty(a) :checked(a) :nth-child(x) :nth-child :host(a)
  :not svg|a |a *|* a|* [a|b] [*|b] [|title] ||a :marked(a) :named :nth-child(2n+)`);
const FORMULAS = [
  ...words('1 2 odd EVEN n n+1 n+2 -n+2 2n-1 -2n+5 0 -1 +3 0n+1 18'),
  '3n 1',
  ' n - 1',
];
const POSITIONS =
  words(`first last even odd eq(0) eq(1) eq(-1) eq(-2) nth(2) lt(2) lt(3) lt(-1) lt(0)
  gt(0) gt(1) gt(-3) eq(x) gt`);
const COMBINATORS = [' ', ' ', ' ', ' > ', '>', ' + ', ' ~ ', ' + ', ' ~ ', ' < '];
const NOISE = [...' ,()[]"\'\\:.#*|=>+~!$@{/is0é\n', '/**/', '/*', '\\0', '\\2F ', '::'];

/** `isOlder` leaves out what css-select 6 and 7 disagree on. */
export function randomSelector({ below, chance, pick, some }, { hasPositions, isOlder } = {}) {
  function comparison() {
    const name = pick(['title', 'title', 'class', 'type', 'lang']);
    const value = pick(['ab', 'AB', 'a', 'x', 'b', 'é', 'k', 'text', 'en', 'a b']);
    const operator = pick(words('= ~= |= ^= $= *= !='));
    return `[${name}${operator}"${value}"${pick(['', '', ' i', ' s'])}]`;
  }

  function nth(depth) {
    const name = pick(words('child last-child of-type last-of-type'));
    const among = depth > 0 && !isOlder && chance(25) ? ` of ${list(depth - 1)}` : '';
    return `:nth-${name}(${pick(FORMULAS)}${among})`;
  }

  function simple(depth) {
    if (hasPositions && chance(25)) return `:${pick(POSITIONS)}`;
    if (chance(2)) return pick(INVALID);
    if (depth > 0 && chance(35)) {
      const name = pick(words('is not not has has has where matches'));
      return `:${name}(${list(depth - 1, name === 'has' ? 45 : 5)})`;
    }
    if (chance(45)) return chance(70) ? pick(ATTRIBUTES) : comparison();
    if (chance(25)) return nth(depth);
    if (chance(5) && !isOlder) return `:${pick(NEWER_PSEUDO_CLASSES)}`;
    const name = pick(chance(70) ? PSEUDO_CLASSES : RARE_PSEUDO_CLASSES);
    return isOlder && name === 'enabled' ? '.x' : `:${name}`;
  }

  function compound(depth) {
    const tag = chance(55) ? pick(TAGS) : '';
    return tag + some(tag ? 0 : 1, chance(15) ? 2 : 1, () => simple(depth)).join('');
  }

  function complex(depth, relativeChance) {
    let text =
      (chance(relativeChance) ? pick(['', '', ':scope']) + pick(COMBINATORS) : '') +
      compound(depth);
    for (let left = pick([0, 0, 0, 1, 1, 2]); left > 0; left--) {
      text += pick(COMBINATORS) + (left === 1 && chance(3) ? '' : compound(depth));
    }
    return text;
  }

  function list(depth, relativeChance = 10) {
    return some(1, chance(25) ? 3 : 1, () => complex(depth, relativeChance)).join(', ');
  }

  /** Up to 100 alternatives, from a smaller pool so that some repeat. One invalid would spoil it. */
  function longList() {
    const narrow = () =>
      pick(TAGS) + pick(ATTRIBUTES) + pick(['', '.y', `:${pick(PSEUDO_CLASSES)}`]);
    const one = () => (chance(15) ? `:${pick(['header', 'root', 'button'])}` : narrow());
    const pool = some(1, 30, () => (chance(50) ? narrow() + pick(COMBINATORS) : '') + one());
    const members = some(17, 100, () => pick(pool)).join(', ');
    return chance(30) ? `${pick(pool)}, :${pick(['is', 'not', 'has'])}(${members})` : members;
  }

  let text = chance(3) ? longList() : list(pick([0, 1, 1, 2]));
  while (!isOlder && chance(10)) {
    const at = below(text.length + 1);
    text = text.slice(0, at) + (chance(70) ? pick(NOISE) : '') + text.slice(at + below(2));
  }
  return text;
}
