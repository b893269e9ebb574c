import { expect, test } from '@jest/globals';
import { analyse, planOf } from '@joyquery/codegen';
import { toCss } from '../src/passes/to-css';

test.each([
  ['a[b!="c"]', 'a:not([b="c"])', 'always'],
  ['p:not(parent::div)', 'p:not(:is(div>*))', 'always'],
  ['ul > li + li', 'li:is(ul>li+*)', 'at-top'],
  ['h2:contains(x), .a\\:b', 'h2,.a\\:b', undefined],
  // A browser would compare this value in any case.
  ['a[type!=x]', 'a', undefined],
  // For these a browser's time is not linear.
  ['p ~ b', 'b', undefined],
  ['b:any(ancestor::p:any(ancestor::ul) parent::*)', 'b', undefined],
  ['li:nth-child(2) b', 'b', undefined],
])('%s is sought as %s', (selector, css, exact) => {
  const { scan } = planOf(
    analyse(selector, { defaultDialect: 'joyquery' }).paths,
    false,
    true,
  ).search;
  expect(toCss(scan.test)).toEqual({ css, exact });
});
