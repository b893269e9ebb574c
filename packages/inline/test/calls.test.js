import { expect, test } from '@jest/globals';
import { transformSync } from 'esbuild';
import { SourceMap } from 'node:module';
import { inline, run } from './kit/inline.js';

const IMPORT = `import { joyquery, selectAll, selectOne, matches, closest, compile } from 'joyquery';\n`;

test.each([
  [`out(joyquery('div:has(.a)', doc).get(), selectAll('div:has(.a)', doc))`, [[], ['d']]],
  [
    `out(compile('div:has(.a)').all(doc), compile('div:has(.a)', { dialect: 'css' }).all(doc))`,
    [[], ['d']],
  ],
  [`out(joyquery('div:has(.a)', doc, null, { 'dialect': \`css\`, emulate: !0 }).get())`, [['d']]],
  [`out(selectAll('div:has(.a)', doc, { dialect: 'css', dialect: 'joyquery' }))`, [[]]],
  [
    `const it = joyquery('p', doc); out(it(), it.get(1), joyquery('p', doc).get(0))`,
    ['p1', 'p3', 'p1'],
  ],
  [
    `out(selectOne('b parent::p', doc), selectOne('b parent::p, div', doc), selectOne('i', doc))`,
    ['p2', 'd', null],
  ],
  [`out(matches('div > p', closest('p', selectOne('b', doc))))`, [true]],
  [
    `const c = compile('p'); out(c.selector, c(doc)(), c.first(doc), c.matches(doc.body))`,
    ['p', 'p1', 'p1', false],
  ],
  [
    "const P = 'p', S = `div ${P}` + '.a'; out(selectAll(S, doc), selectAll((`b`), doc))",
    [['p1'], ['b']],
  ],
  [`try { selectAll(S, doc); } catch (e) { out(e.name); } const S = 'p';`, ['ReferenceError']],
  [
    `const H = 'http://www.w3.org/1999/xhtml'; out(selectAll('h|b', doc, { namespaces: { h: H } }))`,
    [['b']],
  ],
  [
    `out(selectAll('b', doc, undefined), selectAll('b', doc, null), selectAll('b', doc, { dialect: void 0 }))`,
    [['b'], ['b'], ['b']],
  ],
  [`const functions = { mine: () => true }; out(selectAll('b:mine', doc, { functions }))`, [['b']]],
  [
    `const at = (n, v) => (out(n), v); joyquery('p', at(1, doc), at(2, {}), { emulate: at(3) }, ...at(4, []))`,
    [1, 2, 3, 4],
  ],
  [
    `const dialect = 'jquery', last = () => true;
     out(selectAll('p:not("#p1"):last', doc, { dialect }), selectAll('p:last', doc, { functions: { last } }))`,
    [['p3'], ['p1', 'p2', 'p3']],
  ],
  [`const Infinity = 1, undefined = 2; out(selectAll('p', doc))`, [['p1', 'p2', 'p3']]],
  [`const _joyquery = 1, _joyquery_Program1 = 2; out(selectAll('b', doc), _joyquery)`, [['b'], 1]],
  [`out(selectAll('[a="*/ </script> \${b} $& \\u2028"]', doc)) // no line end`, [[]]],
])('keeps the behaviour of %s', async (body, expected) => {
  const { text, loadsCompiler } = await inline(IMPORT + body, { strict: true });
  expect(loadsCompiler).toBe(false);
  expect(run(text)).toEqual(expected);
});

test.each([
  `selectAll(s)`,
  'selectAll(`p${n}`)',
  `selectAll()`,
  `selectAll(...a)`,
  `let s = 'p'; selectAll(s)`,
  `const s = 'p'; (s) => selectAll(s)`,
  `const [s] = 'p'; selectAll(s)`,
  `const a = b, b = a; selectAll(a)`,
  `for (const s of 'p') selectAll(s)`,
  `selectAll('p', ...a)`,
  `selectAll('p', doc, options)`,
  `selectAll('p', doc, { ...options })`,
  `selectAll('p', doc, { [key]: 1 })`,
  `selectAll('p', doc, { get dialect() {} })`,
  `selectAll('p', doc, { __proto__: options })`,
  `selectAll('p', doc, { dialect })`,
  `selectAll('p', doc, { namespaces })`,
  `selectAll('p', doc, { namespaces: { svg } })`,
  `(undefined) => selectAll('p', doc, undefined)`,
  `joyquery('p', doc, {}, settings)`,
  `compile('p', options)`,
])('leaves %s alone, which strict refuses', async (body) => {
  expect(await inline(IMPORT + body)).toMatchObject({ text: IMPORT + body, diagnostics: [] });
  expect((await inline(IMPORT + body, { strict: true })).diagnostics).toMatchObject([
    { severity: 'error', line: 2, message: expect.stringMatching(/^Cannot inline/) },
  ]);
});

test('points at each fault inside its selector', async () => {
  const body = `selectAll('p > > a');\nselectAll('\\x70 > > a');\ncompile('p', { dialect: 'xpath' });`;
  expect((await inline(IMPORT + body)).diagnostics).toMatchObject([
    { severity: 'error', line: 2, column: 15, message: expect.stringContaining('^') },
    { severity: 'error', line: 3, column: 10 },
    { severity: 'error', line: 4, message: expect.stringContaining('Unknown dialect "xpath"') },
  ]);
});

test('warns of a doubtful :has and of a likely typo, but not of a custom function', async () => {
  const body = `joyquery('div:has(p)'); joyquery('p:frist-child');
    joyquery('p:frist-child', doc, functions); selectAll('p:holds(a):even:next');`;
  expect((await inline(IMPORT + body)).diagnostics).toMatchObject([
    { severity: 'warning', message: expect.stringContaining(':has(* p)') },
    { severity: 'warning', message: expect.stringContaining('did you mean ":first-child"?') },
  ]);
});

test('leaves a file that it cannot parse, and does not parse one without joyquery', async () => {
  const code = `${IMPORT}selectAll('p') |> f`;
  const problem = { line: 2, message: expect.stringContaining('could not be parsed') };
  expect(await inline(code)).toMatchObject({
    text: code,
    diagnostics: [{ ...problem, severity: 'warning' }],
  });
  expect((await inline(code, { strict: true })).diagnostics[0].severity).toBe('error');
  expect((await inline('a |> f', { strict: true })).diagnostics).toEqual([]);
});

test('writes one program for equal calls, with only the entries that they need', async () => {
  const { text, inlined } = await inline(`${IMPORT}matches('p', a); closest('p', b);`);
  expect([inlined, text.match(/\.load\(/g).length]).toEqual([2, 1]);
  expect(text).not.toMatch(/stream|all:/);
});

test('keeps the hashbang, the directives, the leading comments and every line in place', async () => {
  const head = `#!/usr/bin/env node\n'use client'\n/** @jsx h */\n`;
  const { text, map } = await inline(`${head}${IMPORT}selectAll('p', marker);`);
  expect(text.startsWith(`${head}import * as _joyquery from "joyquery/support";`)).toBe(true);
  const column = text.split('\n')[4].indexOf('marker');
  expect(new SourceMap(JSON.parse(map)).findEntry(4, column)).toMatchObject({
    originalLine: 4,
    originalColumn: 15,
  });
});

test('generated code means the same to a TypeScript or JSX compiler', async () => {
  const selectors = [
    'p:nth-child(-n+3):nth-last-of-type(2n+1), p:nth-child(n+2 of .a) ~ b',
    'div descendant::p:from(2):limit(3) following::b:not(ancestor::p:limit(1))',
    'p:has(> b, + p):mine(1, "a", 2n+1, b c):lang(en):contains(a)[a|=b i]',
  ];
  const { text } = await inline(IMPORT + selectors.map((each) => `compile('${each}');`).join(''));
  const [js, ...others] = ['js', 'ts', 'tsx'].map((loader) => transformSync(text, { loader }).code);
  expect(js).toContain('function _joyqueryProgram3');
  expect(others).toEqual([js, js]);
});

test('inlines a list of 10,000 selectors', async () => {
  const list = Array.from({ length: 10_000 }, (_, n) => `#p${n}`).join();
  const { text, inlined } = await inline(`${IMPORT}out(selectAll('${list}', doc));`);
  expect([inlined, run(text)]).toEqual([1, [['p1', 'p2', 'p3']]]);
});
