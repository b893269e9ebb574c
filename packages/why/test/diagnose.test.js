import { selectAll } from '@joyquery/runtime';
import { HOSTS, loadJsdom } from '../../test-kit/hosts.js';
import { diagnose } from '../src/index';

const PAGE = `<!DOCTYPE html><article id=main><h3><a href=/x rel=nofollow><span>Tea</span></a></h3>
  <p class=product-price data-sku=7>3</p><p class=note>In stock</p></article>
  <footer><small>End</small></footer>
  <template><template><video></video></template></template><noscript></noscript>`;
const FEED = '<a:feed xmlns:a="urn:a"><a:entry><a:link/><pubDate/></a:entry></a:feed>';

const parse = await loadJsdom('jsdom-26');
const page = parse(PAGE);
page.querySelector('noscript').textContent = '<img src=a><img src=b>';
const feed = parse(FEED, 'application/xml');

const ORDERED_SNAPSHOT = 7;
function xpath(expression, context) {
  const result = page.evaluate(expression, context, null, ORDERED_SNAPSHOT);
  return Array.from({ length: result.snapshotLength }, (_, place) => result.snapshotItem(place));
}
const OPTIONS = { dialect: 'jquery', parseHtml: parse, xpath };

const stepsOf = (...args) =>
  diagnose(...args).paths.map(({ steps }) => steps.map(({ text, count }) => `${text}=${count}`));
const hintsOf = (selector, context = page, options = OPTIONS) =>
  diagnose(selector, context, options).paths[0].hints;

test.each(['linkedom', 'cheerio', 'node-html-parser'])(
  'each alternative is counted up to its first step that finds nothing, on %s',
  async (host) => {
    const document = (await HOSTS[host]())(PAGE);
    expect(stepsOf('article > h3 > span b, article p', document)).toEqual([
      ['article=1', '> h3=1', '> span=0'],
      ['article=1', 'p=2'],
    ]);
    expect(hintsOf('p.price', document, {})[0].selector).toBe('p.product-price');
  },
);

test('a field is counted under its records', () => {
  const records = selectAll('article, footer', page);
  expect(stepsOf('> * > a', records, OPTIONS)).toEqual([['> *=4', '> a=1']]);
  expect(stepsOf('./p[2]', records, OPTIONS)).toEqual([['/p=2', '[2]=1']]);
  expect(stepsOf('a', [], OPTIONS)).toEqual([]);
});

test('XPath is cut at its own steps, and not inside a predicate or a string', () => {
  expect(stepsOf('//h3[a/span | b]/a[@href="/x"]/@rel | (//p)[3]', page, OPTIONS)).toEqual([
    ['//h3=1', '[a/span | b]=1', '/a=1', '[@href="/x"]=1', '/@rel=1'],
    ['(//p)=2', '[3]=0'],
  ]);
});

test.each([
  ['artcle > h3', 'name', 'article > h3'],
  ['article > .price', 'class', 'article > .product-price'],
  ['#mian p', 'id', '#main p'],
  ['.main', 'id', '#main'],
  ['note', 'class', '.note'],
  ['p[sku]', 'attribute', 'p[data-sku]'],
  ['a[rel=nofolow]', 'value', 'a[rel="nofollow"]'],
  ['article:has(> .notes)', 'class', 'article:has(> .note)'],
  ['h3 > span', 'combinator', 'h3 span'],
  ['h3 + .note', 'combinator', 'h3 ~ .note'],
  ['article p:contains(in Stock) + b', 'text', 'article p:contains("In stock") + b'],
  ['p:text-is(In sto)', 'text', 'p:text-is("In stock")'],
  ['article > :has-text(stok)', 'text', 'article > :has-text("stock")'],
  ['article:has(a:contains(tea))', 'text', 'article:has(a:contains("Tea"))'],
  ['#nima', 'id', '#main'],
  ['p:contains(Sold)', 'test', 'p'],
  ['//artcle/h3', 'name', '//article/h3'],
  ['//h3/span/text()', 'combinator', '//h3//span/text()'],
  ['xpath=//p[@sku]', 'attribute', 'xpath=//p[@data-sku]'],
])('%s gets a %s hint: %s', (selector, kind, cure) => {
  expect(hintsOf(selector)[0]).toMatchObject({ kind, selector: cure });
});

test.each([
  ['article img', 'noscript', '2 elements inside <noscript>'],
  ['video', 'template', '1 element inside <template>'],
  ['//img', 'noscript', '2 elements inside <noscript>'],
  ['article small', 'elsewhere', '1 element elsewhere'],
  ['article table', 'children', 'children are <p>, <h3>.'],
  ['//article/table', 'children', 'children are <p>, <h3>.'],
  ['table', 'children', 'commonest elements are <p>, '],
  ['//table', 'children', 'commonest elements are <p>, '],
  ['[rel=next]', 'value', 'values of rel: "nofollow"'],
  ['//p[@class="price"]', 'value', 'has "product-price"'],
  ['footer .price', 'class', 'it has .product-price'],
])('%s gets a %s hint with no cure', (selector, kind, words) => {
  expect(hintsOf(selector)[0]).toEqual({ kind, message: expect.stringContaining(words) });
});

test('a match in another dialect is offered', () => {
  expect(hintsOf('article:has(p)', page, { dialect: 'joyquery' })).toEqual([
    { kind: 'dialect', dialect: 'css', message: expect.stringContaining('1 element') },
  ]);
});

test.each([
  ['entry > pubDate', 'a|entry > pubDate'],
  ['a:link', 'a|link'],
  ['pubdate', 'pubDate'],
  ['a|entri', 'a|entry'],
  ['a|pubDate', 'pubDate'],
])('in XML, the cure for %s is %s', (selector, cure) => {
  const options = { ...OPTIONS, namespaces: { a: 'urn:a' } };
  expect(hintsOf(selector, feed, options)[0].selector).toBe(cure);
  expect(selectAll(cure, feed, options)).toHaveLength(1);
});

test('a prefix that is not declared is offered with an escaped colon', () => {
  expect(hintsOf('entry', feed)[0].selector).toBe('a\\:entry');
});

test('beside other hints, only a child step lists the children', () => {
  const kindsOf = (selector) => hintsOf(selector).map(({ kind }) => kind);
  expect(kindsOf('article p:contains(Sold)')).toEqual(['test']);
  expect(kindsOf('article > p:contains(Sold)')).toEqual(['test', 'children']);
});

test.each([
  ['article h3', 'jquery', 'h3'],
  ['body > #main > h3 a', 'jquery', '> h3 a'],
  ['article > h3', 'css', ':scope > h3'],
  ['article', 'jquery', ':scope'],
])('the field %s repeats its record, and in %s should be %s', (field, dialect, selector) => {
  const hints = hintsOf(field, selectAll('article', page), { dialect });
  expect(hints).toContainEqual({ kind: 'relative', message: expect.any(String), selector });
});
