import { parseDocument } from 'htmlparser2';
import { extract } from '../src/index';

function filtered(text, filters, options) {
  const document = parseDocument('<p></p>');
  document.firstChild.attribs.title = text;
  return extract({ value: `p@title | ${filters}` }, document, options).value;
}

describe('number', () => {
  test.each([
    ['$1,299.00', 1299],
    ['1.299,50 €', 1299.5],
    ['1 299', 1299],
    ['1\u202f299\u202f000,5', 1299000.5],
    ['1 299.500', 1299.5],
    ["CHF 1'299.–", 1299],
    ['1’299', 1299],
    ['1,299,000', 1299000],
    ['1.299.000', 1299000],
    ['₹1,29,999.50', 129999.5],
    ['12,5', 12.5],
    ['0,299', 0.299],
    ['0.299', 0.299],
    ['1234,567', 1234.567],
    ['1,2345', 1.2345],
    ['1.299e3', 1299],
    ['2.5E−3', 0.0025],
    ['2em', 2],
    ['−4', -4],
    ['down -3.5%', -3.5],
    ['-$5', -5],
    ['$-5', -5],
    ['-R$ 5', -5],
    ['-0', 0],
    ['A-4', 4],
    ['Price - 5', 5],
    ['10-20', 10],
    ['$.99', 0.99],
    ['Rs.500', 500],
    ['It is 5.', 5],
    ['4.5 of 5', 4.5],
    ['2019 100', 2019],
    ['12 34', 12],
    ['1, 200', 1],
    ['007', 7],
    ['１２３円', 123],
    ['١٬٢٩٩٫٥', 1299.5],
    ['￥１，２９９', 1299],
    ['－１，２９９．５', -1299.5],
    ['１２．５００', 12.5],
    ['售价5，3件', 5],
    ['1ʼ299', 1299],
    ['1´299´000', 1299000],
    ['\u20115', -5],
    ['A\u20114', 4],
    ['\u200e−\u200e$۵', -5],
    ['-CHF 5.50', -5.5],
    ['Hub-USB 3', 3],
    ['none', null],
    ['', null],
    ['9'.repeat(400), null],
  ])('%s is %s in every language', (text, number) => {
    for (const locale of [undefined, 'de'])
      expect(filtered(text, 'number', { locale })).toBe(number);
  });

  test.each([
    ['', undefined, 1299, 1.299],
    ['lang="de"', undefined, 1.299, 1299],
    ['lang="pt_BR"', undefined, 1.299, 1299],
    ['xml:lang="fr" lang="en"', undefined, 1.299, 1299],
    ['lang="de-CH"', undefined, 1299, 1.299],
    ['lang="de"', 'en', 1299, 1.299],
    ['lang="en"', 'de', 1.299, 1299],
    ['lang="{{lang}}"', undefined, 1299, 1.299],
    ['lang=""', undefined, 1299, 1.299],
  ])('under <div %s> and the locale %s, 1,299 is %d and 1.299 is %d', (lang, locale, ...both) => {
    const document = parseDocument(`<div ${lang}><p>1,299</p><p>1.299</p></div>`);
    expect(extract({ both: ['p | number'] }, document, { locale })).toEqual({ both });
  });
});

test.each([
  ['id=42&x', String.raw`re("id=(\d+)")`, '42'],
  ['id=42', String.raw`re("\d+")`, '42'],
  ['b', 're("(a)?b")', 'b'],
  ['ABC', 're( "b" , "gi" )', 'B'],
  ['say "hi"', String.raw`re("\"(.*)\"")`, 'hi'],
  ["it's", String.raw`re('\'(.)')`, 's'],
  ['a\\b', String.raw`re("\\")`, '\\'],
  ['x | y', String.raw`re("x \| (y)||z") | re("[)@:]|.")`, 'y'],
  ['none', String.raw`re("\d") | number`, null],
  ['was 5, now 1,200', 're("now (.*)") | number', 1200],
  ['1.5', String.raw`number | re("\.\d")`, '.5'],
  ['1.299e0', 'json | number', 1.299],
  ['"12 kg"', 'json | number', 12],
  ['[1]', 'json | number', null],
  ['false', 'json', false],
  ['{bad}', 'json', null],
  ['a', 'url', null],
  [' HTTP://X.test ', 'url', 'http://x.test/'],
  ['a.png 1x', 'srcset', null],
])('%s | %s', (text, filters, value) => {
  expect(filtered(text, filters)).toBe(value);
});

test('a pattern starts afresh on each value', () => {
  const document = parseDocument('<p>a</p><p>a</p>');
  expect(extract({ all: ['p | re("a", "g")'] }, document).all).toEqual(['a', 'a']);
});

test.each([
  ['a 320w, b 1024w, c 640w', 'b'],
  ['a, b 1.5x', 'b'],
  ['a .5x,b', 'b'],
  ['a 2x, b 2x', 'a'],
  ['a 3x, b 100w', 'b'],
  ['w_1,h_1/a 1x,\n w_2,h_2/b 2x', 'w_2,h_2/b'],
  ['a 1x, b 9q, c (x, d 9x)', 'a'],
  [', a,', 'a'],
  ['', null],
])('the largest of the srcset %j', (text, path) => {
  expect(filtered(text, 'srcset', { base: 'https://x.test/' })).toBe(
    path && `https://x.test/${path}`,
  );
});

test('url refuses what is empty or no URL', () => {
  for (const text of [' ', '//['])
    expect(filtered(text, 'url', { base: 'https://x.test/' })).toBe(null);
});
