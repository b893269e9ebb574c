import { expect, test } from '@jest/globals';
import { analyse, planOf } from '@joyquery/codegen';
import { toCss } from '../src/targets/to-css';
import { scanOf } from '../src/search-strategy';

test.each([
  ['a[b!="c"]', 'a:not([b="c"])', 'always'],
  ['p:not(parent::div)', 'p:not(:is(div>*))', 'always'],
  ['ul > li + li', 'ul>li+li', 'at-top'],
  ['h2:contains(x), .a\\:b', 'h2,.a\\:b', undefined],
  // A browser would compare this value in any case.
  ['a[type!=x]', 'a', undefined],
  // For these a browser's time is not linear.
  ['p ~ b', 'b', undefined],
  ['b:any(ancestor::p:any(ancestor::ul) parent::*)', '*>p b', undefined],
  ['li:nth-child(2) b', 'li b', undefined],
  ['#nav li:contains(x) > a', '#nav li>a', undefined],
  ['p ~ b > i', 'b>i', undefined],
])('%s is sought as %s', (selector, css, exact) => {
  const { paths } = analyse(selector, { defaultDialect: 'joyquery' });
  const scan = scanOf(planOf(paths, { html: true, hasNoFunctions: true }).paths);
  expect(toCss(scan.test)).toEqual({ css, exact });
});
