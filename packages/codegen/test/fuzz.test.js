import { expect, test } from '@jest/globals';
import { analyse, emitLinkBody, emitProgram, js, planOf, takeStrings } from '@joyquery/codegen';
import { checkSource } from '@joyquery/codegen/inspect';
import { parse, stringify } from '@joyquery/parser';
import { SelectorError } from '@joyquery/support';
import fc from 'fast-check';
import { extendedSelector, positionalSelector, runs } from '../../test-kit/arbitraries.js';

const HOSTILE = [
  '"',
  "'",
  '\\',
  '`',
  '${x}',
  '*/',
  '/*',
  '\u2028',
  '\u2029',
  '</script>',
  '<!--',
  '\0',
  '\n',
  '\ud800',
];
const PIECES = [
  ...HOSTILE,
  ...'a b n -n 1 2n +3 1e3 .5 - -- é 😀 \\31 \\a i s of odd url( --> __proto__ constructor'.split(
    ' ',
  ),
  ...' ,.#*|&<>+~:[]()=!^${}%@'.split(''),
  ...':: :is( :not( :has( :any( :nth-child( :limit( :f( :lang( :contains( :host( :host :state('.split(
    ' ',
  ),
  ...':first :eq( :matches( :text-is( :before ::part( :link :empty parent parent:: following:: [a= [a="'.split(
    ' ',
  ),
];

const piece = fc.constantFrom(...PIECES);
const soup = fc.array(piece, { maxLength: 8 }).map((pieces) => pieces.join(''));
const damaged = fc
  .tuple(extendedSelector, fc.nat(), fc.nat(2), soup)
  .map(([selector, at, cut, insert]) => {
    const place = at % selector.length;
    return selector.slice(0, place) + insert + selector.slice(place + cut);
  });
const wrapped = fc
  .tuple(
    fc.constantFrom(':f(', ':is(', ':contains(', '[a="', '.', ':f("'),
    soup,
    fc.constantFrom(')', '"]', '")', ''),
  )
  .map((parts) => parts.join(''));

const withoutOffsets = (ast) =>
  JSON.stringify(ast, (key, value) => (key === 'offset' ? undefined : value));

test('any text compiles to valid code and survives stringify, or raises a SelectorError', () => {
  let compiled = 0;
  const text = fc.oneof(
    soup,
    damaged,
    wrapped,
    extendedSelector,
    positionalSelector,
    fc.string({ unit: 'binary' }),
  );
  const property = fc.property(
    text,
    fc.constantFrom('css', 'joyquery', 'jquery'),
    (selector, defaultDialect) => {
      let analysis;
      try {
        analysis = analyse(selector, { defaultDialect });
      } catch (error) {
        expect(error).toBeInstanceOf(SelectorError);
        expect(error.offset).toBeLessThanOrEqual(selector.length);
        return;
      }
      compiled++;
      checkSource(emitProgram(analysis).text);
      expect(withoutOffsets(parse(stringify(analysis.ast), { dialect: defaultDialect }))).toBe(
        withoutOffsets(analysis.ast),
      );
    },
  );
  fc.assert(property, runs(4000));
  expect(compiled).toBeGreaterThan(runs(4000).numRuns / 10);
});

test.each(HOSTILE)('%j stays inside string literals wherever it is written', (hostile) => {
  const compile = (text) => {
    const name = `x${[...text].map((sign) => `\\${sign.codePointAt(0).toString(16)} `).join('')}`;
    const selector = `${name}#${name}.${name}[${name}="${name}"]:${name}("${name}", ${name}):lang(${name}):contains("${name}"):state(${name})`;
    return emitProgram(analyse(selector, { defaultDialect: 'css' })).text;
  };
  const shape = (source) =>
    JSON.stringify(checkSource(source), (key, value) =>
      /^(start|end|raw)$/.test(key) || (key === 'value' && typeof value !== 'object')
        ? undefined
        : value,
    );
  const source = compile(hostile);
  expect(shape(source)).toBe(shape(compile('y')));
  expect(source).not.toMatch(/<\/script|<!--|\*\/|[\u2028\u2029]/);
});

test('the template quotes values and keys, and passes code through', () => {
  const value = { a: ['"', 1, null], ['__proto__']: js`f(${'</'})`, gone: undefined };
  expect(js`g(${value})`.text).toBe('g({ a: ["\\"", 1, null], ["__proto__"]: f("\\u003c/") })');
});

test('selectors that differ only in their strings have one source without them', () => {
  const take = (selector) =>
    takeStrings(emitLinkBody(planOf(analyse(selector, { defaultDialect: 'css' }).paths)));
  const [[first, strings], [second], [third]] = ['#row-1 td', '#row-2 th', '#row-1 > td'].map(take);
  expect(second.text).toBe(first.text);
  expect(third.text).not.toBe(first.text);
  expect(strings).toEqual(expect.arrayContaining(['row-1', 'td']));
});

test.each([...HOSTILE, '', '\\"', '__proto__', '0', '1e3'])('%j is taken out whole', (text) => {
  const [code, strings] = takeStrings(js`f(${text}, ${{ [`${text}-`]: text }})`);
  expect(code.text).toBe('f(strings[0], { [strings[1]]: strings[2] })');
  expect(strings).toEqual([text, `${text}-`, text]);
});
