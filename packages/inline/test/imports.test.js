import { expect, test } from '@jest/globals';
import { inline, run } from './kit/inline.js';

const PARAGRAPHS = ['p1', 'p2', 'p3'];

test.each([
  `import { selectAll } from 'joyquery'; out(selectAll('p', doc));`,
  `import { selectAll as $$ } from 'joyquery'; out($$('p', doc));`,
  `import { "selectAll" as all } from "joyquery"; out(all('p', doc));`,
  `import jq from 'joyquery'; out(jq('p', doc).get());`,
  `import { default as jq } from 'joyquery'; out(jq('p', doc).get());`,
  `import jq, { selectOne } from 'joyquery'; out([...jq('p', doc)]);`,
  `import * as ns from 'joyquery'; out(ns.joyquery('p', doc).get());`,
  `import * as ns from 'joyquery'; out(ns.default('p', doc).get());`,
  `import * as ns from 'joyquery'; out(ns['compile']('p').all(doc));`,
  `import * as ns from 'joyquery'; out(ns?.selectAll?.('p', doc));`,
  `import * as ns from 'joyquery'; out((() => {return(ns).selectAll('p', doc)})());`,
  `import * as ns from 'joyquery'; const { selectAll } = ns; out(selectAll('p', doc));`,
  `import { selectAll } from 'joyquery'; const a = selectAll, b = a; out(b('p', doc));`,
  `out(all('p', doc))\nimport { selectAll as all } from 'joyquery'\n[0].at(0)`,
  `const jq = require('joyquery'); out(jq('p', doc).get());`,
  `var jq = require('joyquery'), n = 1; out(jq.selectAll('p', doc).slice(n - 1));`,
  `let { selectAll: all } = require('joyquery'); out(all('p', doc));`,
  `const all = require('joyquery').selectAll; out(all('p', doc));`,
  `out(require('joyquery').selectAll('p', doc));`,
  `out(require('joyquery')('p', doc).get());`,
  `const m = require('joyquery'); out((0, m.selectAll)('p', doc));`,
  `(function () { var jq = require('joyquery'); out(jq('p', doc).get()); })();`,
  `{ const jq = require('joyquery'); out(jq('p', doc).get()); } return;`,
  `import { selectAll } from 'joyquery'; out((<a b={selectAll('p', doc)} selectAll />)[1].b);`,
])('inlines and drops the import: %s', async (code) => {
  const result = await inline(code, { strict: true });
  expect(result).toMatchObject({ inlined: 1, loadsCompiler: false, diagnostics: [] });
  if (!code.startsWith('out(all')) expect(run(code)).toEqual([PARAGRAPHS]);
  expect(run(result.text)).toEqual([PARAGRAPHS]);
});

test.each([
  `import { selectAll, type Options, Dialect } from 'joyquery'; let o: Options, d: Dialect;
   out(selectAll<Document>('p' as const, doc!, <Options>{ dialect: 'css' } satisfies Options));`,
  `import jq = require('joyquery'); out((jq as any)('p', doc).get());`,
  `import { selectAll } from 'joyquery'; type A = typeof selectAll; export { A };
   interface I { selectAll(selectAll: I): void } out(selectAll!(<const>'p', doc));`,
  `declare const require: any; out(require('joyquery').selectAll('p', doc));`,
  `@((c: any) => c) export class A {}\nimport { selectAll } from 'joyquery'; out(selectAll('p', doc));`,
  `import { selectAll } from 'joyquery'; namespace N { type selectAll = 1; out(selectAll('p', doc)); }`,
  `import { selectAll } from 'joyquery';
   abstract class A<T> { declare x: T; abstract m(): void; f(): void; f(a?: 1) {} [k: string]: any }
   enum E { a = 1 } function f(a: 1): void; function f(this: any, a: any) {} out(selectAll('p', doc));`,
])('reads TypeScript: %s', async (code) => {
  const result = await inline(code, { language: 'ts', strict: true });
  expect(result).toMatchObject({ diagnostics: [], inlined: 1, loadsCompiler: false });
  expect(run(result.text, 'ts')).toEqual([PARAGRAPHS]);
});

test.each([
  `import type { selectAll } from 'joyquery'; selectAll('p');`,
  `import { type selectAll } from 'joyquery'; selectAll('p');`,
  `import { selectAll } from 'other'; selectAll('p', doc, { dialect: 'joyquery' });`,
  `function f(require) { require('joyquery').selectAll('p'); }`,
  `export type { Options } from 'joyquery'; export { SelectorError } from 'joyquery';`,
  `import { index, joyquery } from 'joyquery'; index(doc); joyquery.cache.clear(); typeof joyquery;`,
])('has nothing to do or to say: %s', async (code) => {
  const result = await inline(code, { language: 'ts', strict: true });
  expect(result).toMatchObject({ text: code, diagnostics: [] });
});

test.each([
  `import { compile } from 'joyquery'; ['p'].map(compile);`,
  `import { compile } from 'joyquery'; compile.call(null, 'p');`,
  `import { compile } from 'joyquery'; export { compile };`,
  `import { compile } from 'joyquery'; export const c = compile;`,
  `import { compile as C } from 'joyquery'; <C />;`,
  `import * as ns from 'joyquery'; ns[name]('p');`,
  `import * as ns from 'joyquery'; const { ...rest } = ns;`,
  `export { selectAll } from 'joyquery';`,
  `export * from 'joyquery';`,
  `import('joyquery');`,
  `require('joyquery').call(null, 'p');`,
  `let jq = require('joyquery'); jq = other; jq('p');`,
  `let jq = require('joyquery'); [{ a: jq = 1 }] = other; jq('p');`,
  `let jq = require('joyquery'); for (jq of other) jq('p');`,
  `var jq = require('joyquery'); var jq = other; jq('p');`,
  `if (a) { var jq = require('joyquery'); } jq?.('p');`,
  `const jq = require('joyquery'); with (other) jq('p');`,
  `const jq = require('joyquery'); function f() { { function jq() {} } jq('p'); }`,
])('leaves a value that goes out of sight, which strict refuses: %s', async (code) => {
  expect(await inline(code)).toMatchObject({ text: code, diagnostics: [] });
  expect((await inline(code, { strict: true })).diagnostics).toMatchObject([
    { severity: 'error', message: expect.stringMatching(/^Cannot inline: .* passed on/) },
  ]);
});

test.each([
  `import jq from 'joyquery'; jq.FUNCTIONS.mine = function () { return this.node.id === 'p2'; };
   out(jq('p:mine', doc).get());`,
  `import * as ns from 'joyquery'; const mine = ns.compile('p:mine');
   ns.joyquery.FUNCTIONS = { mine() { return this.node.id === 'p2'; } }; out(mine.all(doc));`,
  `import jq from 'joyquery'; export const { FUNCTIONS: f, SETTINGS: { emulate } } = jq;
   f['id.raw_argument'] = !emulate; f.id = function (id) { return this.node.id === id; };
   out(jq('p:id(p2)', doc).get());`,
  `const { SETTINGS, selectAll } = require('joyquery'); doc.querySelectorAll = () => [];
   SETTINGS.emulate = true; out(selectAll('#p2', doc));`,
  `import { selectAll, SelectorError } from 'joyquery';
   try { selectAll(':mine', doc); } catch (e) { e instanceof { SelectorError }.SelectorError && out(['p2']); }`,
])('shares the settings, the functions and the error class: %s', async (code) => {
  const { text, inlined, loadsCompiler } = await inline(code);
  expect([inlined, loadsCompiler]).toEqual([1, false]);
  expect(run(code)).toEqual([['p2']]);
  expect(run(text)).toEqual([['p2']]);
});

test.each([
  `import { selectAll } from 'joyquery'; out(selectAll('b', doc), selectAll(String('b'), doc));`,
  `import { selectAll, SelectorError } from 'joyquery'; export { SelectorError }; out(selectAll('b', doc));`,
  `const { selectAll } = require('joyquery'); out(selectAll('b', doc), eval('selectAll.length'));`,
])('keeps an import that is still needed: %s', async (code) => {
  const { text, inlined, loadsCompiler } = await inline(code);
  expect([inlined, loadsCompiler]).toEqual([1, true]);
  expect(run(text)).toEqual(run(code));
});
