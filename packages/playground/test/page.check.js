// The page's controls, and its advice.

import { expect } from 'expect';
import {
  browserTest as test,
  highlighted,
  isInView,
  listed,
  settled,
  textsOf,
  textOf,
  usePlayground,
} from './playground.js';

const open = usePlayground();

test('opens on an example, with its matches, count, plan and code', async () => {
  const page = await open();
  expect(await page.getByLabel('Selector or XPath').inputValue()).toBe('td.clue parent::tr');
  expect(await highlighted(page)).toEqual(['<tr class="open">', '<tr class="open">']);
  expect(await page.locator('mark .place').allTextContents()).toEqual(['match 1', 'match 2']);
  expect(await listed(page)).toEqual(['1 Great delight', '7 A question']);
  expect(await page.getByRole('status').textContent()).toBe('2 matches');
  expect(await textOf(page, '#plan')).toContain('parent');
  expect(await textOf(page, '#code')).toContain('"clue"');
});

test('has an example that finds something for each axis, in HTML and XML', async () => {
  for (const state of [{}, { format: 'xml', dialect: 'css' }]) {
    const page = await open(state);
    const buttons = await page.locator('#examples button:not(:last-child)').all();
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
  expect(await textOf(page, '#selector-problem pre')).toBe('td > > a');
  expect(await page.locator('.fault').evaluate((fault) => fault.previousSibling.data)).toBe(
    'td > ',
  );
  expect(await page.getAttribute('#selector', 'aria-invalid')).toBe('true');
  expect(await textOf(page, '#tree')).toContain('Great delight');
  await page.fill('#selector', 'h1');
  expect(await textOf(page, '#count')).toBe('1 match');
  expect(await textOf(page, '#selector-problem')).toBe('');
});

test('puts the caret under the fault, after wide characters too', async () => {
  const page = await open({ selector: '[title="時をかける少女 😀"] !b' });
  expect(await textOf(page, '.fault')).toBe('!');
  const caret = await page.locator('.fault').evaluate((fault) => {
    const { content, left, width } = getComputedStyle(fault, '::after');
    return { content, left, overhang: Math.round(parseFloat(width) - fault.offsetWidth) || 0 };
  });
  expect(caret).toEqual({ content: '"^"', left: '0px', overhang: 0 });
});

test('switches dialect, and warns in its own terms where the two are confused', async () => {
  const page = await open({ selector: 'tr:has(td)' });
  expect(await textOf(page, '#count')).toBe('0 matches');
  expect(await textOf(page, '#selector-warnings')).toContain(
    '"tr:has(* td)" or set "Dialect" to CSS',
  );
  await page.locator('#selector-warnings').getByRole('button', { name: 'Dialect: CSS' }).click();
  expect(await textOf(page, '#count')).toBe('3 matches');
  expect(await page.isChecked('[value=css]')).toBe(true);
  expect(await textOf(page, '#selector-warnings')).toBe('');
  await page.getByRole('radio', { name: 'jQuery' }).check();
  await page.fill('#selector', 'tr:has(".clue"):last');
  await page.waitForURL(/last.*dialect=jquery/);
  await page.reload();
  expect(await textOf(page, '#count')).toBe('1 match');
});

test('advises on an unknown prefix in its own terms', async () => {
  const markup = '<div xmlns:dc="urn:dc"><dc:creator>Ada</dc:creator></div>';
  for (const fix of ['Read as: XML', 'dc\\:creator']) {
    const page = await open({ selector: 'dc|creator', markup });
    expect(await textOf(page, '#selector-problem')).toContain('Set "Read as" to XML');
    await page.getByRole('button', { name: fix }).click();
    expect(await listed(page)).toEqual(['Ada']);
  }
  const page = await open({ selector: 'cd|creator', markup, format: 'xml' });
  expect(await textOf(page, '#selector-problem')).toContain('no prefix "cd". It declares dc.');
  await page.fill('#selector', 'dc:creator');
  expect(await textOf(page, '#selector-problem')).toContain('dc|creator');
  expect(await textOf(page, '#selector-problem')).not.toContain('"namespaces"');
});

test('advises on XPath in its own terms', async () => {
  const page = await open({ selector: 'td/a' });
  expect(await textOf(page, '#selector-problem')).toContain('for XPath, start with "xpath="');
  await page.fill('#selector', '//a[$x]');
  expect(await textOf(page, '#selector-problem')).toContain('$x has no value');
  expect(await textOf(page, '#selector-problem')).not.toContain('"variables"');
});

test('says why nothing matches, and offers what the markup has', async () => {
  const page = await open({ selector: 'tr > td.cleu' });
  expect(await textsOf(page, '.steps li')).toEqual(['tr 3', '> td.cleu 0']);
  await page.locator('#reasons').getByRole('button', { name: 'tr > td.clue' }).click();
  expect(await listed(page)).toEqual(['Great delight', 'A question']);
  expect(await textOf(page, '#reasons')).toBe('');
});

test('rounds only the outer corners of a switch', async () => {
  const page = await open();
  const radii = await page
    .locator('#dialects label')
    .evaluateAll((labels) => labels.map((label) => getComputedStyle(label).borderRadius));
  expect(radii).toEqual(['16px 0px 0px 16px', '0px', '0px 16px 16px 0px']);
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
  await page.fill('#selector', 'th');
  await settled(page);
  await page.focus('#examples button:last-child');
  const stops = [];
  while (stops.length < 6) {
    await press('Tab');
    stops.push(await page.evaluate('document.activeElement.id || document.activeElement.name'));
  }
  expect(stops).toEqual(['matches', 'tree', 'format', 'markup', 'plan', 'code']);
  await page.focus('#matches');
  await press('End', 'ArrowUp');
  expect(await textOf(page, '#tree [aria-current]')).toBe('match 2 <th> 4');
});

test('fits a phone, and follows the colour scheme', async () => {
  const page = await open({ selector: `${'td '.repeat(30)}!`, markup: 'x'.repeat(500) });
  await page.setViewportSize({ width: 320, height: 640 });
  await page.press('#selector', 'x');
  await settled(page);
  expect(await page.evaluate('document.documentElement.scrollWidth')).toBe(320);
  expect(await isInView(page, '.fault')).toBe(true);
  const background = () => page.evaluate('getComputedStyle(document.body).backgroundColor');
  const light = await background();
  await page.emulateMedia({ colorScheme: 'dark' });
  expect(await background()).not.toBe(light);
});
