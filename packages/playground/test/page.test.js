import { expect } from '@jest/globals';
import { browserTest as test, highlighted, settled, textOf, usePlayground } from './playground.js';

const open = usePlayground();

test('opens on an example, with its matches, count, plan and code', async () => {
  const page = await open();
  expect(await page.getByLabel('Selector').inputValue()).toBe('td.clue parent::tr');
  expect(await highlighted(page)).toEqual(['<tr class="open">', '<tr class="open">']);
  expect(await page.locator('mark .place').allTextContents()).toEqual(['match 1', 'match 2']);
  expect(await page.getByRole('status').textContent()).toBe('2 matches');
  expect(await textOf(page, '#plan')).toContain('parent');
  expect(await textOf(page, '#code')).toContain('"clue"');
});

test('has an example that finds something for each axis, in HTML and XML', async () => {
  for (const state of [{}, { format: 'xml', dialect: 'css' }]) {
    const page = await open(state);
    const buttons = await page.locator('#examples button').all();
    expect(buttons).toHaveLength(13);
    for (const button of buttons) {
      await button.dispatchEvent('click');
      expect(await page.inputValue('#selector')).toContain(` ${await button.textContent()}::`);
      expect(await textOf(page, '#count')).toMatch(/^[1-9]/);
    }
  }
});

test('points at an error while typing, and keeps the tree', async () => {
  const page = await open({ selector: '' });
  expect(await textOf(page, '#count')).toBe('Type a selector');
  await page.locator('#selector').pressSequentially('td > > a');
  expect(await textOf(page, '#selector-problem pre')).toBe('  td > > a\n       ^');
  expect(await page.getAttribute('#selector', 'aria-invalid')).toBe('true');
  expect(await textOf(page, '#tree')).toContain('Great delight');
  await page.fill('#selector', 'h1');
  expect(await textOf(page, '#count')).toBe('1 match');
  expect(await textOf(page, '#selector-problem')).toBe('');
});

test('switches dialect, and warns where the two are confused', async () => {
  const page = await open({ selector: 'tr:has(.clue)' });
  expect(await textOf(page, '#count')).toBe('0 matches');
  expect(await textOf(page, '#warnings')).toContain('tr:has(* .clue)');
  await page.getByRole('radio', { name: 'CSS' }).check();
  expect(await textOf(page, '#count')).toBe('2 matches');
  expect(await textOf(page, '#warnings')).toBe('');
  await page.getByRole('radio', { name: 'jQuery' }).check();
  await page.fill('#selector', 'tr:has(".clue"):last');
  await page.waitForURL(/last.*dialect=jquery/);
  await page.reload();
  expect(await textOf(page, '#count')).toBe('1 match');
});

test('reads XML with its letter case and prefixes, and locates a fault', async () => {
  const page = await open({ selector: 'Item', markup: '<r xmlns:n="u"><Item/><item/><n:a/></r>' });
  expect(await textOf(page, '#count')).toBe('2 matches');
  await page.getByRole('radio', { name: 'XML' }).check();
  expect(await highlighted(page)).toEqual(['<Item>']);
  await page.fill('#selector', 'n|a');
  expect(await highlighted(page)).toEqual(['<n:a>']);
  await page.getByLabel('Markup').fill('<r>\n<a></b></r>');
  expect(await textOf(page, '#markup-problem')).toMatch(/Malformed XML near line 2, column \d/);
});

test('keeps its state in the URL, and follows a changed one', async () => {
  const page = await open();
  const markup = '<é a="1&amp;2">#% + 😀</é>';
  await page.fill('#markup', markup);
  await page.fill('#selector', '[a="1&2"]');
  await page.check('[value=css]');
  await page.check('[value=xml]');
  await page.waitForURL(/format=xml/);
  await page.reload();
  expect(await textOf(page, '#count')).toBe('1 match');
  expect(await page.inputValue('#markup')).toBe(markup);
  expect(await page.locator('label:has(:checked)').allTextContents()).toEqual(['CSS', 'XML']);
  await page.evaluate(`location.hash = 'selector=th'`);
  await page.getByText('3 matches').waitFor();
});

test('survives a damaged fragment', async () => {
  const page = await open('%&&=&selector=b&dialect=%ZZ&format=__proto__&markup=<b>%E0%A4%');
  expect(await highlighted(page)).toEqual(['<b>']);
  await open({ markup: 'x'.repeat(50_001) });
  expect(await textOf(page, '#count')).toBe('2 matches');
});

test('works by keyboard', async () => {
  const page = await open();
  const press = async (...keys) => {
    for (const key of keys) await page.keyboard.press(key);
  };
  await press('Enter', 'Tab', 'Enter');
  expect(await highlighted(page)).toEqual(['<tr class="solved">']);
  await press('Shift+Tab', 'Shift+Tab', 'ArrowRight');
  expect(await page.isChecked('[value=css]')).toBe(true);
  await page.focus('#examples button:last-child');
  const stops = [];
  while (stops.length < 6) {
    await press('Tab');
    stops.push(await page.evaluate('document.activeElement.id || document.activeElement.name'));
  }
  expect(stops).toEqual(['tree', 'restore', 'format', 'markup', 'plan', 'code']);
});

test('fits a phone, and follows the colour scheme', async () => {
  const page = await open({ selector: `${'td '.repeat(30)}!`, markup: 'x'.repeat(500) });
  await page.setViewportSize({ width: 320, height: 640 });
  await page.press('#selector', 'x');
  await settled(page);
  expect(await page.evaluate('document.documentElement.scrollWidth')).toBe(320);
  const caret = await page.locator('#selector-problem pre strong').boundingBox();
  expect(caret.x + caret.width).toBeLessThan(320);
  const background = () => page.evaluate('getComputedStyle(document.body).backgroundColor');
  const light = await background();
  await page.emulateMedia({ colorScheme: 'dark' });
  expect(await background()).not.toBe(light);
});
