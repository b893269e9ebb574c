import { expect, test } from '@jest/globals';
import { inline } from './kit/inline.js';

const inlinedIn = async (body) => {
  const code = `import { selectAll as $ } from 'joyquery';\n${body}`;
  const { inlined, diagnostics } = await inline(code, { language: 'tsx', strict: true });
  expect(diagnostics).toEqual([]);
  return inlined;
};

test.each([
  `function f($) { $('p'); }`,
  `function f(a = $('p'), $) {}`,
  `(...$) => $('p');`,
  `({ a: [, { $ = 1 }] }) => $('p');`,
  `({ ...$ }) => $('p');`,
  `(function $() { $('p'); });`,
  `(class $ { m() { $('p'); } });`,
  `function f() { $('p'); if (a) { var $; } }`,
  `function f() { $('p'); function $() {} }`,
  `{ $('p'); let $; }`,
  `{ class $ {} $('p'); }`,
  `{ using $ = a; $('p'); }`,
  `try {} catch ({ $ }) { $('p'); }`,
  `for (let $ = a; ; ) $('p');`,
  `for (const $ of a) $('p');`,
  `for (const $ in $('p'));`,
  `switch (a) { case 1: $('p'); case 2: let $; }`,
  `class A { static { $('p'); var $; } }`,
  `class A { constructor(private $ = a) { $('p'); } }`,
  `({ set a($) { $('p'); } });`,
  `{ enum $ {} $('p'); }`,
  `enum E { $ = 1, a = $('p') }`,
  `namespace N { namespace $ { export const a = 1; } $('p'); }`,
  `namespace N { import $ = M.a; $('p'); }`,
  `namespace N { export function $() {} } namespace N { $('p'); }`,
  `namespace N.M { export var $; } namespace N.M { $('p'); }`,
  `a.$('p'); ({ $: 1, $() {} }); $: for (;;) break $; class A { $ = 1; #$() {} }`,
])('is not fooled by %s', async (body) => {
  expect(await inlinedIn(body)).toBe(0);
});

test.each([
  `function f(a = $('p')) { var $; }`,
  `function f({ [$('p')]: a }) {}`,
  `const { $: a = $('p') } = b;`,
  `(function $() {}); (class $ {}); $('p');`,
  `function f() { { let $; function g() { var $; } } $('p'); }`,
  `function f() { { function $() {} } $('p'); }`,
  `function f() { try {} catch ($) {} for (let $ of a); $('p'); }`,
  `switch ($('p')) { case 1: let $; }`,
  `class A extends $('p') { m($) {} }`,
  `class A { [$('p')]($) {} }`,
  `class A { static { var $; } a = $('p'); }`,
  `class A { m(@a($('p')) b) {} }`,
  `a[$('p')] = 1;`,
  `[a[$('p')]] = b;`,
  `function f<$>(a: ($: 1) => void) { interface $ {} $('p'); }`,
  `namespace N { namespace $ { export type A = 1; } $('p'); }`,
  `namespace N { const $ = 1; } namespace N { $('p'); }`,
  'tag`${$("p")}`;',
  `export default <a $="1">{$('p')}</a>;`,
])('sees through %s', async (body) => {
  expect(await inlinedIn(body)).toBe(1);
});
