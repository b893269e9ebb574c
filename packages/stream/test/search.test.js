import { selectAll } from '@joyquery/runtime';
import { Search } from '@joyquery/stream';
import { extractFrom, load, selectFrom } from '../src/public';
import { collect, untilFailure } from './kit/feeds.js';

const textsIn = async (...args) =>
  (await collect(selectFrom(...args))).map((one) => one.textContent);

test.each([
  ['item:has(a:last-child):nth-last-child(2)', {}, "':nth-last-child(2)'"],
  ['item:only-of-type', {}, "':only-of-type'"],
  ['item[a~=b] + item', {}, "'+ item'"],
  ['item:eq(-1)', {}, "':eq(-1)'"],
  ['h2 following::p', {}, "'following::p'"],
  ['item:disabled', {}, "':disabled'"],
  ['item:cheap', { functions: { cheap: () => true } }, "':cheap'"],
  ['item:first', { functions: { first: () => true } }, "':first'"],
  ['channel:has(title) > item', { dialect: 'css' }, "':has(title)'"],
  ['//item[last()]', {}, "'last()'"],
  ['item', { shape: { a: 'b || ~ c' } }, `'~ c' in the field "a"`],
  ['item', { shape: { a: '::next-text' } }, `'::next-text' in the field "a"`],
  [
    'item',
    { shape: { a: { selector: 'b', value: (one) => one } } },
    'the function of the field "a"',
  ],
  ['item', { shape: {}, ignore: 'item:last-child b' }, "':last-child' in what is ignored"],
  ['item:first', { functions: { unused: () => true } }, undefined],
  ['item', { shape: { a: { selector: 'b', value: Number, transform: (one) => one } } }, undefined],
])('what needs the whole file in %s, %j is %s', (selector, options, obstacle) => {
  expect(new Search(selector, options).obstacle).toBe(obstacle);
});

test('a streamed match has its subtree and bare ancestors', async () => {
  const feed = '<rss v="2"><item><a>1</a><b>2<c/></b><a>3</a></item><item/></rss>';
  const [b] = await collect(selectFrom('item:has(a) > b', feed));
  expect(b.outerHTML).toBe('<b>2<c/></b>');
  expect([b.previousSibling, b.nextSibling]).toEqual([null, null]);
  expect(b.parentNode.parentNode.getAttribute('v')).toBe('2');
  expect([b.parentNode.outerHTML, b.ownerDocument.documentElement.outerHTML]).toEqual([
    '<item/>',
    '<rss v="2"/>',
  ]);
});

describe.each(['', ':not(:nth-last-child(99))'])('either way%s', (wholeTree) => {
  const LATE =
    '<feed xmlns="urn:a"><link>1</link><i xmlns:p="urn:a"/><i xmlns:p="urn:b"><p:link>2</p:link></i></feed>';

  test("a prefix means the file's first declaration of it, even before that", async () => {
    expect(await textsIn(`p|link${wholeTree}`, LATE.split(/(?=<)/))).toEqual(['1']);
    expect(await textsIn(`p|link${wholeTree}`, LATE, { namespaces: { p: 'urn:b' } })).toEqual([
      '2',
    ]);
    const records = extractFrom(`feed${wholeTree}`, { a: 'p|link | re("x|1")' }, LATE);
    expect(await collect(records)).toEqual([{ a: '1' }]);
  });

  test('a prefix that the file lacks is an error', async () => {
    await expect(textsIn(`q|link${wholeTree}`, LATE)).rejects.toThrow(
      'Unknown namespace prefix "q"',
    );
    await expect(textsIn(`q|link${wholeTree}`, '<feed><a>')).rejects.toThrow('unclosed tag');
    expect(await textsIn(`link:not([a="q|b"])${wholeTree}`, LATE)).toEqual(['1']);
  });

  test('an XHTML page may set its base and its language after a match', async () => {
    const page = `<html xmlns="http://www.w3.org/1999/xhtml"><a href="b"/><template><a/></template>
      <base href="https://example.com/"/><meta http-equiv="content-language" content="fr"/></html>`;
    const records = extractFrom(`a${wholeTree}`, { url: '@href' }, page, { xml: true });
    expect(await collect(records)).toEqual([{ url: 'https://example.com/b' }]);
    expect(await textsIn(`a:lang(fr)${wholeTree}`, page, { xml: true })).toEqual(['']);
    expect(await textsIn(`a${wholeTree}`, page, { xml: true })).toEqual(['']);
  });

  test('an element that is left open loses no item', async () => {
    const feed = '<rss><item><d>a<br>b</d></item><item><enclosure url="u"><d>c</d></item></rss>';
    expect(await textsIn(`rss > item d${wholeTree}`, feed)).toEqual(['ab', 'c']);
  });

  test('the complete matches in an unfinished one are given', async () => {
    const { found, error } = await untilFailure(selectFrom(`c${wholeTree}`, '<r><c>1<c>2</c><c>3'));
    expect([found.map(({ textContent }) => textContent), error.line]).toEqual([['2'], 1]);
  });

  test('several roots are siblings', async () => {
    expect(await textsIn(`:root:nth-child(even)${wholeTree}`, '<c>1</c><c>2</c><c>3</c>')).toEqual([
      '2',
    ]);
  });
});

test('a loaded tree has the reading half of the DOM', async () => {
  const xml = await load(
    '<!--a--><r xmlns:p="urn:p" p:k="v">b<![CDATA[<]]><p:e id="f"/><?g h?></r>',
  );
  const root = xml.documentElement;
  expect(root.childNodes.map((node) => [node.nodeType, node.nodeName, node.nodeValue])).toEqual([
    [3, '#text', 'b'],
    [4, '#cdata-section', '<'],
    [1, 'p:e', null],
    [7, 'g', 'h'],
  ]);
  expect([xml.firstChild.data, root.textContent, root.getAttributeNS('urn:p', 'k')]).toEqual([
    'a',
    'b<',
    'v',
  ]);
  expect(root.innerHTML).toBe('b&lt;<p:e xmlns:p="urn:p" id="f"/><?g h?>');
  expect(root.children.map(({ prefix, localName }) => [prefix, localName])).toEqual([['p', 'e']]);
  expect(selectAll('p|e', xml, { namespaces: xml.namespaces })[0]).toBe(xml.getElementById('f'));
  expect(selectAll('R', xml)).toHaveLength(0);

  const page = await load('<P CLASS=A>&nbsp;<svg viewBox=0 /><template><b>c</b></template>');
  const [p] = page.getElementsByTagName('P');
  expect([p.tagName, p.getAttribute('Class'), p.parentElement === page.body]).toEqual([
    'P',
    'A',
    true,
  ]);
  expect(p.innerHTML).toBe('&nbsp;<svg viewBox="0"></svg><template><b>c</b></template>');
  expect(selectAll('.a > [viewbox], b', page).map(({ localName }) => localName)).toEqual(['svg']);
  expect(() => (p.textContent = '')).toThrow();
});
