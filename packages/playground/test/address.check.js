// The form in the page's address, and across a reload.

import { randomBytes } from 'node:crypto';
import { deflateSync } from 'node:zlib';
import { expect } from 'expect';
import {
  browserTest as test,
  highlighted,
  listed,
  setMarkup,
  textOf,
  textsOf,
  usePlayground,
} from './playground.js';

const open = usePlayground();

const fragmentOf = (page) => new URL(page.url()).hash.slice(1);

test('a link holds the whole form, and the page follows a changed address', async () => {
  let page = await open();
  const markup = '<é a="1&amp;2">#% + 😀</é>';
  await page.fill('#markup', markup);
  await page.fill('#selector', '[a="1&2"]');
  await page.check('[value=css]');
  await page.check('[value=xml]');
  await page.waitForURL(/format=xml/);
  page = await open(fragmentOf(page));
  expect(await textOf(page, '#count')).toBe('1 match');
  expect(await page.inputValue('#markup')).toBe(markup);
  expect(await textsOf(page, 'label:has(:checked)')).toEqual(['CSS', 'XML']);
  await page.evaluate(`location.hash = 'selector=th'`);
  await page.getByText('3 matches').waitFor();
});

test('a link holds a long page, compressed', async () => {
  let page = await open({ selector: 'li' });
  const markup = Array.from({ length: 9000 }, (_, place) => `<li class="film">Film ${place}`).join(
    '',
  );
  await setMarkup(page, markup);
  await page.waitForURL(/deflated/);
  expect(page.url().length).toBeLessThan(markup.length / 4);
  page = await open(fragmentOf(page));
  expect(await textOf(page, '#count')).toBe('9,000 matches');
});

test('a reload keeps a paste that the address does not have yet', async () => {
  const page = await open({ selector: 'b' });
  await page.evaluate('history.replaceState = () => {}');
  await setMarkup(page, '<b>Mine</b>');
  await page.reload();
  expect(await listed(page)).toEqual(['Mine']);
});

test('markup that no address can hold outlives a reload, and a link says that it lacks it', async () => {
  let page = await open({ selector: 'b' });
  const noise = randomBytes(450_000)
    .toString('base64')
    .replace(/.{100}/g, '$&\n');
  await setMarkup(page, `<!--${noise}--><b>Mine</b>`);
  await page.waitForURL(/omitted/);
  expect(await textOf(page, '#notice')).toContain('too long for the address');
  await page.reload();
  expect(await listed(page)).toEqual(['Mine']);
  page = await open(fragmentOf(page));
  expect(await textOf(page, '#notice')).toContain('was left out');
});

test('a damaged address gives what is left of it, or a notice', async () => {
  let page = await open('%&&=&selector=b&dialect=%ZZ&format=__proto__&markup=<b>%E0%A4%');
  expect(await highlighted(page)).toEqual(['<b>']);
  const deflated = (text) => deflateSync(text).toString('base64url');
  for (const [value, notice] of [
    [deflated('<p>A paragraph of some length').slice(0, -8), 'damaged or cut short'],
    ['!', 'damaged or cut short'],
    [deflated('x'.repeat(20_000_000)), 'up to 1,000,000 characters'],
  ]) {
    page = await open({ deflated: value });
    expect(await textOf(page, '#notice')).toContain(notice);
    expect(await textOf(page, '#count')).toBe('2 matches');
  }
});
