import { createRequire } from 'node:module';
import { load } from 'cheerio';
import { SelectorError, SVG_NAMESPACE } from '@joyquery/core';
import { selectAll, selectOne } from '@joyquery/runtime';
import { ALL_HOSTS, idOf, page, parsersFor } from '../../test-kit/documents.js';
import { load as read } from '../../stream/src/public';
import { extract } from '../src/index';
import { FIELD_CASES } from './field-cases.js';

const parsers = await parsersFor(...ALL_HOSTS);

const SHOP = page(`<h1> The\n <b>shop</b><script>no</script></h1>
  <div class="card" id="a"><h3>One</h3><p><a href="/one" title="x@y">more</a><a>none</a></p>
    <i class="tag">new</i><i class="tag @md">red</i></div>
  <div class="card" id="b"><section><h3>Not its own</h3></section></div>
  <svg viewBox="0 0 1 1" xmlns:xlink="http://www.w3.org/1999/xlink"><use xlink:href="#c"></use></svg>`);

const FEED = `<?xml version="1.0"?><rss xmlns:dc="urn:dc" xmlns:atom="urn:atom">
  <item dc:id="1" Key="k"><atom:url href="/self"/><url>/page</url><base href="https://no.test/"/>
  <dc:creator>A &amp; B</dc:creator></item></rss>`;

const shapeFor = (values) => Object.fromEntries(Object.keys(values).map((field) => [field, field]));

describe.each(ALL_HOSTS)('on %s', (host) => {
  const parse = parsers[host];
  const shop = parse(SHOP);

  test('each form of field', () => {
    const card = { id: '@id', name: '> h3', url: 'a@href', tags: ['.tag'] };
    const shape = {
      title: 'h1',
      cards: [{ selector: '.card', value: card }],
      first: {
        selector: '.card',
        value: { text: ':scope', id: { selector: ':scope', value: 'ID' } },
      },
      ids: [{ selector: '.card', value: idOf }],
      urls: ['a@href'],
      none: { selector: 'video', value: card },
      box: 'svg@viewBox',
      used: 'use@xlink:href',
    };
    expect(extract(shape, shop)).toEqual({
      title: 'The shop',
      cards: [
        { id: 'a', name: 'One', url: '/one', tags: ['new', 'red'] },
        { id: 'b', name: null, url: null, tags: [] },
      ],
      first: { text: 'One morenone newred', id: 'a' },
      ids: ['a', 'b'],
      urls: ['/one'],
      none: null,
      box: '0 0 1 1',
      used: '#c',
    });
  });

  test.each(FIELD_CASES)('$title', ({ markup, type, options, values, unlike = {} }) => {
    const document = parse(type ? markup : page(markup), type);
    const expected = { ...values, ...unlike[host] };
    expect(extract(shapeFor(values), document, options)).toEqual(expected);
  });

  test.each([
    ['<base href="javascript:;"/><base href="https://second.test/"/>', 'https://own.test/a'],
    ['<base href="data:,x"/>', 'https://own.test/a'],
    [`<svg xmlns="${SVG_NAMESPACE}"><base href="https://svg.test/"/></svg>`, 'https://own.test/a'],
    [
      `<svg xmlns="${SVG_NAMESPACE}"><base href="/svg/"/></svg><base href="/html/"/>`,
      'https://own.test/html/a',
    ],
  ])('what HTML takes for a base in %s', (markup, url) => {
    const document = parse(page(`${markup}<a href="a"></a>`));
    expect(extract({ url: 'a@href' }, document, { base: 'https://own.test/' })).toEqual({ url });
  });

  test('a base that is added between two calls', () => {
    const document = parse(page('<a href="a"></a><base/>'));
    const [link, base] = selectAll('a, base', document);
    expect(extract({ url: '@href' }, link).url).toBe('a');
    if (base.attribs) base.attribs.href = 'https://late.test/';
    else base.setAttribute('href', 'https://late.test/');
    expect(extract({ url: '@href' }, link).url).toBe('https://late.test/a');
  });

  test('XML', () => {
    const value = {
      url: 'url',
      self: 'atom\\:url@href',
      by: 'dc\\:creator',
      declared: 'd|creator',
      id: '@dc:id',
      keys: { selector: ':scope', value: { exact: '@Key', lower: '@key' } },
    };
    const options = { namespaces: { d: 'urn:dc' } };
    expect(
      extract({ item: { selector: 'item', value } }, parse(FEED, 'text/xml'), options).item,
    ).toEqual({
      url: '/page',
      self: '/self',
      by: 'A & B',
      declared: 'A & B',
      id: '1',
      keys: { exact: 'k', lower: null },
    });
  });

  test.each([
    [undefined, undefined, 'a?b'],
    [undefined, 'https://x.test/c/d', 'https://x.test/c/a?b'],
    ['https://y.test/e/', undefined, 'https://y.test/e/a?b'],
    ['/e/', new URL('https://x.test/c/d'), 'https://x.test/e/a?b'],
    ['/e/', undefined, 'a?b'],
    ['https://y.test/e/', 'no url', 'https://y.test/e/a?b'],
    ['https://', 'https://x.test/', 'https://x.test/a?b'],
  ])('URLs under <base href=%s> and the base %s', (href, base, url) => {
    const head = `<base target="t"/>${href ? `<base href="${href}"/>` : ''}`;
    const body =
      '<p href="a?b" src="a?b" action="a?b" poster="a?b" title="a?b"></p><a href="//["></a>';
    const document = parse(page(body).replace('<head>', `<head>${head}`));
    const shape = {
      href: '@HREF',
      src: '@src',
      action: '@action',
      poster: '@poster',
      title: '@title',
    };
    expect(extract({ ...shape, bad: '+ a@href' }, selectOne('p', document), { base })).toEqual({
      href: url,
      src: url,
      action: url,
      poster: url,
      title: 'a?b',
      bad: '//[',
    });
  });
});

describe('on a tree from load', () => {
  test.each(FIELD_CASES)('$title', async ({ markup, type, options, values }) => {
    const document = await read(type ? markup : page(markup));
    expect(extract(shapeFor(values), document, options)).toEqual(values);
  });

  test('the address is the base, unless the options give another', async () => {
    const document = await read(page('<a href="a"></a>'), { base: 'https://own.test/b/' });
    const urlWith = (base) => extract({ url: 'a@href' }, document.documentElement, { base }).url;
    expect(urlWith(undefined)).toBe('https://own.test/b/a');
    expect(urlWith('https://x.test/')).toBe('https://x.test/a');
  });

  test.each([
    page(
      '<noscript><img src=a></noscript><p>&lt;<template><b>t</b></template><style>a>b{}</style>',
    ),
    '<?xml version="1.0"?><r xmlns="urn:r" xmlns:p="urn:p"><a p:k="1" xml:lang="en"><![CDATA[<b>]]><?pi x?><c xmlns=""/></a></r>',
  ])('markup is what its elements give: %s', async (markup) => {
    const document = await read(markup);
    const own = selectAll('*', document).map((element) => element.outerHTML);
    expect(extract({ all: ['*@outerHTML'] }, document).all).toEqual(own);
  });
});

test("a DOM's own URL is no base", () => {
  const { JSDOM } = createRequire(import.meta.url)('jsdom-26');
  const { document } = new JSDOM('<a href=a></a>', { url: 'https://x.test/' }).window;
  expect(extract({ url: 'a@href' }, document).url).toBe('a');
});

const shop = parsers.cheerio(SHOP);

test.each([
  ['[title="x@y"]', 'more'],
  ['a[title*="@"]@title', 'x@y'],
  ['.\\@md', 'red'],
  ['.\\@md @class ', 'tag @md'],
  ['a:not(:contains(a@b))', 'more'],
  ['use@xlink\\:href', '#c'],
])('the @ of an attribute is told from others in %s', (field, value) => {
  expect(extract({ field }, shop)).toEqual({ field: value });
});

test('__proto__ is a key like any other', () => {
  const record = extract(JSON.parse('{"__proto__": ["h3"], "constructor": "b"}'), shop);
  expect(JSON.stringify(record)).toBe('{"__proto__":["One","Not its own"],"constructor":"shop"}');
});

test('a shape may hold itself', () => {
  const reply = { id: '@id' };
  reply.replies = [{ selector: '> div', value: reply }];
  const top = selectOne('#a', parsers.cheerio('<div id=a><div id=b><div id=c>'));
  expect(extract(reply, top)).toEqual({
    id: 'a',
    replies: [{ id: 'b', replies: [{ id: 'c', replies: [] }] }],
  });
});

test('options reach every selector, and :scope is the match in any dialect', () => {
  const shape = { card: { selector: ':second', value: { own: ':scope@id', outer: 'body h3' } } };
  const functions = {
    second() {
      return idOf(this.node) === 'b';
    },
  };
  expect(extract(shape, shop, { functions }).card).toEqual({ own: 'b', outer: null });
  expect(extract(shape, shop, { functions, dialect: 'css' }).card).toEqual({
    own: 'b',
    outer: 'Not its own',
  });
});

describe('a context may be', () => {
  const shape = { id: '@id', ids: ['@id'], name: 'h3', names: ['h3'] };
  const $ = load(SHOP);

  test('a list, whose union is searched', () => {
    const union = { id: 'a', ids: ['a', 'b'], name: 'One', names: ['One', 'Not its own'] };
    expect(extract(shape, $('.card'))).toEqual(union);
    expect(extract(shape, parsers.linkedom(SHOP).querySelectorAll('.card'))).toEqual(union);
  });

  test('an empty list', () => {
    expect(extract(shape, $('video'))).toEqual({ id: null, ids: [], name: null, names: [] });
  });

  test("cheerio's $, which knows that it holds XML", () => {
    const xml = load('<r Id="1"><a>no</a><A><B>yes</B></A></r>', { xml: true });
    expect(extract({ id: '@Id', a: { selector: 'A', value: { b: 'B', none: 'b' } } }, xml)).toEqual(
      {
        id: '1',
        a: { b: 'yes', none: null },
      },
    );
  });
});

describe('<base>', () => {
  test('is found in the body, and in the head once it is added', () => {
    const document = parsers.linkedom(page('<a href="a"></a>'));
    const urlUnder = (context) => extract({ url: 'a@href' }, context).url;
    expect(urlUnder(document.body)).toBe('a');
    document.head.innerHTML = '<base href="https://head.test/">';
    expect(urlUnder(document.body)).toBe('https://head.test/a');
    document.head.innerHTML = '';
    document.body.innerHTML += '<base href="https://body.test/">';
    expect(urlUnder(document.body)).toBe('https://body.test/a');
  });

  test.each([
    ['a small tree, during a loop', 9, [0, 1, 2, 3, 4], 'body'],
    ['a large tree', 200, [0, 1], 'body'],
    ['a large tree, however often one element is read', 200, [0, 0, 0, 0, 1], 'body'],
    ['the head of a large tree, during a loop', 200, [0, 1, 2, 3, 4], 'head'],
  ])('is found when it is added to %s', (_, count, before, parent) => {
    const $ = load('<a href=a></a>'.repeat(count));
    const urlOf = (place) => extract({ url: '@href' }, $('a')[place]).url;
    expect(new Set(before.map(urlOf))).toEqual(new Set(['a']));
    $(parent).append('<base href="https://late.test/">');
    expect(urlOf(8)).toBe('https://late.test/a');
  });

  test('counts in XHTML, but not where other XML quotes it', () => {
    const xhtml =
      '<html xmlns="http://www.w3.org/1999/xhtml"><base href="https://x.test/"/><a href="a"/></html>';
    const urlIn = (markup) => extract({ url: 'a@href' }, load(markup, { xml: true })).url;
    expect([urlIn(xhtml), urlIn(`<feed>${xhtml}</feed>`)]).toEqual(['https://x.test/a', 'a']);
  });

  test.each([
    ['changed', ($) => $('base').attr('href', 'https://new.test/'), 'https://new.test/a'],
    ['removed', ($) => $('p').remove(), 'a'],
    ['left without href', ($) => $('base').removeAttr('href'), 'a'],
    ['overruled', ($) => $('head').append('<base href="https://new.test/">'), 'https://new.test/a'],
  ])('may be %s during a loop', (_, change, url) => {
    const $ = load(`${'<a href=a></a>'.repeat(200)}<p><base href="https://old.test/"></p>`);
    const urlOf = (place) => extract({ url: '@href' }, $('a')[place]).url;
    expect([0, 1, 2, 3, 4].map(urlOf)).toEqual(Array(5).fill('https://old.test/a'));
    change($);
    expect([5, 6].map(urlOf)).toEqual([url, url]);
  });

  test('is found anywhere by a call on the document, and then holds for its elements', () => {
    const $ = load('<a href=a></a>'.repeat(200));
    const urlOf = (place) => extract({ url: '@href' }, $('a')[place]).url;
    [0, 1, 2, 3, 4].forEach(urlOf);
    $('body').append('<base href="https://late.test/">');
    expect([extract({ url: 'a@href' }, $).url, urlOf(5)]).toEqual(
      Array(2).fill('https://late.test/a'),
    );
  });

  test.each([
    ['there is none', ''],
    ['it comes last', '<base href="https://x.test/">'],
  ])('is not sought through the whole page for each record where %s', (_, end) => {
    const count = 200;
    const links = selectAll('a', parsers.cheerio('<a href=a></a>'.repeat(count) + end));
    let visits = 0;
    for (const link of links) Object.defineProperty(link, 'name', { get: () => (visits++, 'a') });
    for (const link of links) extract({ url: '@href' }, link);
    expect(visits).toBeLessThan(5 * count);
  });
});

describe('a mistake is found before anything is read, and names its field', () => {
  const fail = () => {
    throw new Error('A field was read');
  };
  const attempt = (field) => () =>
    extract(
      { a: { selector: 'h1', value: fail }, b: [{ selector: 'video', value: { field } }] },
      shop,
    );

  test('a bad selector has a caret', () => {
    expect(attempt('p >> a@href')).toThrow(SelectorError);
    expect(attempt('p >> a@href')).toThrow(
      'Field "b.field": Expected a selector, found ">"\n  p >> a@href\n     ^',
    );
  });

  test.each([
    [':frist-child', 'did you mean ":first-child"?'],
    ['', 'Expected a selector'],
    ['a@', 'found "@"'],
    [null, 'Expected a selector, {selector, value}'],
    [[], 'or an array of one'],
    [['a', 'b'], 'or an array of one'],
    [{ name: 'h3' }, 'a nested shape goes in value'],
    [{ selector: 'a', attr: 'href' }, 'a nested shape goes in value'],
    [{ selector: 'a', value: ['b'] }, 'value must be'],
    [{ selector: 'a@href', value: 'id' }, 'not both'],
    [{ selector: 'a::text', value: {} }, 'not both'],
    [{ selector: 'a | number', value: {} }, 'Expected a filter or a value, not both'],
    [{ selector: 'a', vaule: 'id' }, 'Unknown key "vaule"; did you mean "value"?'],
    [{ selectr: 'a' }, 'Unknown key "selectr"; did you mean "selector"?'],
    [{ selector: 'a', transform: 'trim' }, 'transform must be a function'],
    ['a | nubmer', 'Unknown filter "nubmer"; did you mean "number"?\n  a | nubmer\n      ^'],
    ['a | trim', 'Unknown filter "trim"; the filters are number, re, url, srcset, json'],
    ['a | toString', 'Unknown filter'],
    ['a | ', 'Expected a filter'],
    ['a@data-src | img@src', 'a fallback follows "||"'],
    ['a | url("x")', 'takes no argument'],
    ['a | re', 'Expected re("pattern")'],
    ['a | re(\\d+)', 'Expected a filter, such as number or re("pattern")'],
    ['a | re("(")', 'Unterminated group\n  a | re("(")\n         ^'],
    ['a | re("a", "q")', '\n  a | re("a", "q")\n              ^'],
    ['img@data-src|src', 'write "img@data-src || img@src"'],
    ['a@href|url', 'white space on both sides'],
    ['.price|number', 'white space on both sides'],
    ['h1 |number | url |json', 'Expected a filter'],
    ['a| number', 'white space on both sides'],
    ['a |re("b")', 'white space on both sides'],
    ['| number', 'write ":scope | number"'],
    ['a/@href', 'found "/"; in a field, XPath starts with "./" or "xpath="'],
    ['count(a)', 'in a field, XPath starts with'],
    ['a::text|number', 'white space on both sides'],
    ['h1::text, h2::text', 'once, after the whole selector'],
    ['a || b >> c | url', 'found ">"\n  a || b >> c | url\n          ^'],
    ['a || xpath=b[', '\n  a || xpath=b[\n               ^'],
    ['./a[$b]', '$b'],
    [{ selector: 'xpath=count(a)', value: 'id' }, 'Expected a number or a value, not both'],
    ['a ||', 'Expected a selector'],
    [Array(129).fill('a').join('||'), 'limit of 128 alternatives'],
  ])('%j', (field, message) => {
    expect(attempt(field)).toThrow(/^Field "b.field": /);
    expect(attempt(field)).toThrow(message);
  });

  test('the options', () => {
    const attemptWith = (options) => () =>
      extract({ a: { selector: 'h1', value: fail } }, shop, options);
    expect(attemptWith({ ignore: 'a >> b' })).toThrow(/^In ignore: Expected a selector/);
    expect(attemptWith({ ignore: ['a'] })).toThrow('ignore must be a selector');
    expect(attemptWith({ locale: 'not a tag' })).toThrow('must be a language tag');
  });

  test('the shape itself', () => {
    expect(() => extract('h1', shop)).toThrow('The shape must be an object');
  });

  test('a context in the place of the shape', () => {
    const $ = load(SHOP);
    for (const context of [...Object.values(parsers).map((parse) => parse(SHOP)), $, $('h1')]) {
      expect(() => extract(context, { title: 'h1' })).toThrow('before the context');
    }
  });
});
