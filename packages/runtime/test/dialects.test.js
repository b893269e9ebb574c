import { describe, expect, test } from '@jest/globals';
import { analyse, emitProgram } from '@joyquery/codegen';
import { compile, index, selectAll } from '@joyquery/runtime';
import { explain, parse, stringify } from '@joyquery/runtime/debug';
import * as support from '@joyquery/support';
import { ALL_HOSTS, ids, page, parsersFor } from '../../test-kit/documents.js';
import { warmIndex } from '../../test-kit/warm-index.js';

const parsers = await parsersFor(...ALL_HOSTS);

const HTML = page(`
  <ul id="u"><li id="a" data-n="1">it's</li><li id="b" class="2b 1-2"><a id="1a" href="#top">x</a></li></ul>
  <ul id="v"><li id="c" title="og:title" accept="image/*"></li><li id="d"><a id="e" href="#">y</a></li></ul>
  <table><tbody><tr>
    <th id="price">Unit\n price</th><td id="f">1<br/>2<script>3</script></td>
    <th id="weight"> Net\u00a0<b id="g">weight</b></th><td id="h"><p>one</p><p>t<i>wo</i></p></td>
  </tr></tbody></table>`);

const FEED = `<?xml version="1.0"?><channel xmlns:atom="urn:a" xmlns:media="urn:m">
  <link id="plain"/><atom:link id="prefixed" media:kind="clip"/>
  <item id="item"><style>Modern</style><p>art</p></item><x id="x" xmlns="urn:a" kind="clip"/></channel>`;

function precompile(selector, options) {
  const { text } = emitProgram(analyse(selector, { ...options, defaultDialect: 'joyquery' }));
  return support.compiledSelector(new Function('support', `return ${text}`)(support), options);
}

const ALL = ['joyquery', 'css', 'jquery'];
const LENIENT = ['joyquery', 'jquery'];

const IN_HTML = [
  [ALL, 'ul:first li', 'a b'],
  [ALL, 'ul:eq(1) > li:eq(0)', 'c'],
  [ALL, 'ul li:LAST', 'd'],
  [ALL, 'li:gt(0):lt(-1)', 'b c'],
  [ALL, 'li:not(:first, #c)', 'b d'],
  [ALL, 'li:odd:limit(1)', 'b'],
  [ALL, 'ul:has(> li:last #e)', 'v'],
  [ALL, 'li:has(~ li:last > #e)', 'c'],
  [ALL, 'a ancestor::*[id]:eq("1")', 'b'],
  [ALL, 'th:text-is("Unit price") + td', 'f'],
  [ALL, 'th:text-is( Net\u00a0 weight )', 'weight'],
  [ALL, 'th:text-is(unit price), th:text-is(Net), td:has-text(3)', ''],
  [ALL, 'td:text-is("1 2"), td:has-text("NE  TWO")', 'f h'],
  [ALL, 'li:text-is("")', 'c'],
  [ALL, 'td:text-matches("^\\d \\d$")', 'f'],
  [ALL, 'td:text-matches("^\\\\d \\\\d$")', 'f'],
  [ALL, 'th:text-matches("^UNIT|^net w", "gi") + td', 'f h'],
  [ALL, 'th:text-matches("^UNIT")', ''],
  [LENIENT, 'a[href*=#]:not([href=#])', '1a'],
  [LENIENT, '[data-n=1], [title=OG:title i]', 'a c'],
  [LENIENT, '[accept=image/*]', 'c'],
  [LENIENT, '[id=a/* note */], [id=/**/"b"]', 'a b'],
  [LENIENT, '#1a, li.2b.1-2', 'b 1a'],
  [['css'], ':is(#1a, [data-n=1], #c)', 'c'],
  [['jquery'], `li:not("#b"):not( '[id="d"]' )`, 'a c'],
  [['jquery'], 'ul:has("#e"), ul:has(li:has(.no))', 'v'],
  [['jquery'], 'a < li:matches(#b, #c)', 'b'],
  [['jquery'], "li:contains(it's), li:has-text(IT'S) + li", 'a b'],
  [['jquery'], 'li:not(#u li), #d >', 'c d e'],
];

const IN_XML = [
  [LENIENT, 'channel > atom\\:link', 'prefixed'],
  [LENIENT, '[media\\:kind="clip"]', 'prefixed'],
  [LENIENT, 'media\\:link, [atom\\:kind], Atom\\:link', ''],
  [['css'], 'atom\\:link, [media\\:kind]', ''],
  [['joyquery', 'css'], 'channel > link', 'plain prefixed'],
  [['jquery'], 'channel > link, x', 'plain x'],
  [ALL, 'a|link, a|x', 'prefixed x'],
  [ALL, '*|link', 'plain prefixed'],
  [ALL, 'item:text-is(Modernart)', 'item'],
];

describe.each([
  ['HTML', HTML, 'text/html', IN_HTML],
  ['XML', FEED, 'text/xml', IN_XML],
])('in %s', (_, text, type, rows) => {
  const cases = rows.flatMap(([dialects, selector, expected]) =>
    dialects.flatMap((dialect) =>
      [compile, precompile].map((make) => ({
        label: `${selector} (${dialect}, ${make.name})`,
        compiled: make(selector, { dialect, namespaces: { a: 'urn:a' } }),
        expected,
      })),
    ),
  );

  test.each(ALL_HOSTS)('each dialect finds its elements on %s, indexed or not', (name) => {
    const document = parsers[name](text, type);
    const expected = cases.map(({ label, expected: found }) => [label, found]);
    const answers = () => cases.map(({ label, compiled }) => [label, ids(compiled.all(document))]);
    expect(answers()).toEqual(expected);
    index(document);
    warmIndex(document);
    expect(answers()).toEqual(expected);
  });
});

const document = parsers.linkedom(HTML);

test.each([':not("a")', ':has("a")', ':matches(a)', 'a < b', ":contains(it's)", 'a >', '[a=]'])(
  'only the jquery dialect takes %s',
  (selector) => {
    const meaning = stringify(parse(selector, { dialect: 'jquery' }));
    const planOf = (text, dialect) => explain(text, { dialect }).plan;
    expect(planOf(meaning, 'jquery')).toBe(planOf(selector, 'jquery'));
    expect(() => planOf(selector, 'joyquery')).toThrow(support.SelectorError);
    expect(() => planOf(selector, 'css')).toThrow(support.SelectorError);
  },
);

test('a position counts under the context, and in the whole tree for matches and closest', () => {
  const [list, link, item] = ['v', 'e', 'c'].map((id) => document.getElementById(id));
  expect(ids(selectAll('ul li:first', list))).toBe('c');
  expect(ids(selectAll('ul li:first', list, { dialect: 'jquery' }))).toBe('');
  expect(compile('li:first').matches(item)).toBe(false);
  expect(compile('li:eq(-2)').matches(item)).toBe(true);
  expect(compile('ul:odd').closest(link)).toBe(list);
});

test('the context is no result of :scope in the css dialect, with or without a position', () => {
  const found = (dialect) =>
    ids(selectAll(':scope, ul:scope:first', document.getElementById('v'), { dialect }));
  expect(ALL.map(found)).toEqual(['v', '', 'v']);
});

describe.each([compile, precompile])('after %p', (make) => {
  function hasLink() {
    return this.node.firstElementChild !== null;
  }

  test.each([
    ['li:first', {}, 'a'],
    ['li:first', { first: hasLink }, 'b d'],
    ['li:first:eq(1)', { first: hasLink }, 'd'],
    ['li:odd:eq(0)', { eq: hasLink }, 'b d'],
    ['li:not(:first):eq(a)', { first: hasLink, eq: () => true }, 'a c'],
    ['li:last:other', { other: hasLink }, 'd'],
    ['li:matches(#a)', { matches: hasLink }, 'b d'],
  ])('the user’s functions win in %s: %j', (selector, functions, expected) => {
    expect(ids(make(selector, { dialect: 'jquery' })(document, functions))).toBe(expected);
  });

  test('one selector serves calls with and without a function, which is called lazily', () => {
    const compiled = make('li:last');
    let calls = 0;
    expect(compiled(document, { last: () => ++calls })().id).toBe('a');
    expect(calls).toBe(1);
    expect(ids(compiled(document))).toBe('d');
  });
});

test('explain shows the plan for the functions that it is given', () => {
  expect(explain('li:last').plan).toContain('position 1 from the end in the set');
  expect(explain('li:last', { functions: { last() {} } }).plan).not.toContain('in the set');
});

test.each([
  ...['li:first', 'li:eq(0)', ':not(:odd)', ':text-is(a)', ':has-text(a)', ':matches(a)', 'a < b'],
  ...['#1a', '.1a', '[a=1]', ':not("a")', 'a >', ':has(:has(a))', 'a:limit(1)', 'parent::a'],
])('standardOnly refuses %s', (selector) => {
  for (const dialect of ['css', 'jquery']) {
    expect(() => analyse(selector, { dialect, standardOnly: true })).toThrow(support.SelectorError);
  }
});
