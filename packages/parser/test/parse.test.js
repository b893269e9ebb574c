import { describe, expect, test } from '@jest/globals';
import { parse, stringify } from '@joyquery/parser';
import { SelectorError } from '@joyquery/support';

function errorOf(selector, dialect = 'css') {
  try {
    parse(selector, { dialect });
  } catch (error) {
    return error;
  }
  throw new Error(`${selector} was accepted`);
}

test('nodes carry their offsets', () => {
  const [{ compounds }] = parse('td.clue > parent::tr[a]').selectors;
  expect(compounds).toMatchObject([
    {
      offset: 0,
      combinator: null,
      axis: null,
      parts: [{ name: 'td' }, { type: 'class', offset: 2 }],
    },
    {
      offset: 8,
      combinator: '>',
      axis: 'parent',
      parts: [{ offset: 18 }, { type: 'attribute', offset: 20 }],
    },
  ]);
});

test.each([
  ['a>b+c~d  e', 'a > b + c ~ d e'],
  ['a/**/>/* x */b /* open', 'a > b'],
  ['#\\31 0.w-1\\/2', '#\\31 0.w-1\\/2'],
  ['.\\1F600 x', '.😀x'],
  ['.\\0 .\\110000 .\\d800 .a\\', '.\uFFFD.\uFFFD.\uFFFD.a\uFFFD'],
  ['.\\-, .-\\31, .--', '.\\-, .-\\31 , .--'],
  ['[a=b I][c="d\\\ne"s]', '[a="b" i][c="de" s]'],
  ['[a|=b][a|b][*|b][|b][a!=b', '[a|="b"][a|b][*|b][|b][a!="b"]'],
  [':is([a="b', ':is([a="b"])'],
  [':NTH-CHILD( -N+ 3 of a,b):nth-of-type(odd)', ':nth-child(-1n+3 of a, b):nth-of-type(2n+1)'],
  [
    ':nth-child(n- 1):nth-child(+n):nth-child(9999999999)',
    ':nth-child(1n-1):nth-child(1n):nth-child(2147483647)',
  ],
  [':is(a, 1, {,}, b):where(url(")', ':is(a, b):where()'],
  ['parent::.row PARENT:::empty', 'parent::.row parent:::empty'],
  ['p:before, parent:before', 'p::before, parent:before'],
  [':f("a", 1.5, 2n, n, a > b)', ':f("a", 1.5, 2n, n, a > b)'],
  [':url(a)', ':url(a)'],
  [':contains( 50% off, (now) )', ':contains(50% off, (now))'],
])('%j reads as %j', (selector, expected) => {
  expect(stringify(parse(selector))).toBe(expected);
});

test.each([
  ['', 0, 'Expected a selector, found the end'],
  ['a >', 3, 'Expected a selector'],
  ['a,,b', 2, 'Expected a selector, found ","'],
  ['.5a', 1, 'as in .\\35 a'],
  ['#1', 1, 'escape a leading digit'],
  ['a[b=1]', 4, 'Expected a name or a quoted value'],
  ['[a="b\n"]', 3, 'Expected a name or a quoted value'],
  ['[a b]', 3, 'Expected "]"'],
  ['a/**/b', 5, 'Expected a combinator or a comma'],
  [':nth-child(2 n)', 11, 'Expected An+B'],
  [':nth-child(1/**/0)', 11, 'Expected An+B'],
  [':limit(-1)', 7, 'Expected a whole number'],
  [':not', 4, 'Expected "("'],
  ['ancester::div', 0, 'did you mean "ancestor::"'],
  ['p::before b', 10, 'after a pseudo-element'],
  [":contains(it's)", 10, 'put text in quotes'],
])('%j is refused at offset %i', (selector, offset, reason) => {
  const error = errorOf(selector);
  expect(error).toBeInstanceOf(SelectorError);
  expect(error).toBeInstanceOf(SyntaxError);
  expect(error).toMatchObject({ selector, offset, message: expect.stringContaining(reason) });
});

test.each([
  ['joyquery', '#1a.2b.1-2.3', '#\\31 a.\\32 b.\\31 -2.\\33 '],
  [
    'joyquery',
    `[a=1][b= #x i][c=it's][d=f(][e=\\]/*]`,
    `[a="1"][b="#x" i][c="it's"][d="f("][e="]/*"]`,
  ],
  ['joyquery', ':f(.5, .5a):contains(a=b) [c]', ':f(0.5, .\\35 a):contains(a=b) [c]'],
  ['jquery', `:not( "a, :has('b')" ) < c >`, ':not(a, :has(b)) parent::c > *'],
  ['jquery', `:contains( it's (a) [b )`, `:contains("it's (a) [b")`],
  ['css', ':is(#1a, [a=1], b)', ':is(b)'],
])('the %s dialect reads %j as %j', (dialect, selector, expected) => {
  expect(stringify(parse(selector, { dialect }))).toBe(expected);
});

test('the caret stands under the fault, also in a long selector of many lines', () => {
  expect(errorOf('a > > b').message).toBe('Expected a selector, found ">"\n  a > > b\n      ^');
  const [, excerpt, caret] = errorOf(`${'abc,\n'.repeat(99)}%${',d'.repeat(99)}`).message.split(
    '\n',
  );
  expect(excerpt.length).toBeLessThan(90);
  expect(excerpt[caret.indexOf('^')]).toBe('%');
});

describe('limits', () => {
  const nested = (depth) => `${':is('.repeat(depth)}a${')'.repeat(depth)}`;
  const chain = (length) => Array(length).fill('a').join(' > ');

  test.each([
    ['1,000,000 characters', 'a'.repeat(1_000_000), 'a'.repeat(1_000_001)],
    ['32 levels of nesting', nested(32), nested(33)],
    ['128 compounds', chain(128), chain(129)],
  ])('%s', (limit, within, past) => {
    expect(stringify(parse(within))).toBe(within);
    expect(errorOf(past).message).toContain(limit);
  });

  test('a forgiving list does not hide them', () => {
    expect(errorOf(`:is(b, ${chain(129)})`).message).toContain('128 compounds');
  });

  test.each([":contains(it's)", '[a=(]', ':not("'])('nor does the lenient %s', (form) => {
    expect(errorOf(`${form}${nested(33)}")`, 'jquery').message).toContain('32 levels');
  });

  test('they are refused before any parsing, so even after a syntax error', () => {
    expect(errorOf(`!, ${chain(129)}`)).toMatchObject({ offset: 3 + 128 * 'a > '.length });
    expect(errorOf(`!, ${nested(33)}`).message).toContain('32 levels');
  });

  const PLACES = [
    '%',
    ' > % , b c',
    'b c, %',
    'b :not( % ) c',
    ':nth-child( 2n + 1 of % )',
    ':NTH-LAST-CHILD(odd of b c, %)',
    ':f(2n + 1, "b c", %)',
    ':contains( "b", %)',
    ':has(%',
  ];
  const COMPOUNDS = ['of', '.a/**/.b', '[ a ~= "b, c" i ]', ':is(a b, c)', 'parent::\\31 a'];

  test.each(PLACES)('compounds are counted exactly in %j', (place) => {
    for (const compound of COMPOUNDS) {
      for (const combinator of [' ', '>', ' + ', ' /**/ ~\n']) {
        const selector = (length) =>
          place.replace('%', Array(length).fill(compound).join(combinator));
        expect(parse(selector(128)).type).toBe('list');
        expect(errorOf(selector(129)).message).toContain('128 compounds');
      }
    }
  });

  test('the words of a bare text are no compounds', () => {
    const selector = `:icontains(${chain(500)})`;
    expect(stringify(parse(selector))).toBe(selector);
  });

  test.each([
    ':f(',
    ':nth-child(1 of ',
    '::nth-child(',
    ':contains("a", ',
    '::contains(',
    ':is([)],',
  ])('levels are counted through %j', (opening) => {
    expect(errorOf(opening.repeat(50_000)).message).toContain('32 levels');
  });
});
