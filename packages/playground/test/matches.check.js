// The list of matches and the tree, on pages of real size.

import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'expect';
import { ROOT } from '../../test-kit/paths.js';
import {
  browserTest as test,
  DESKTOP,
  isInView,
  listed,
  PHONE,
  setMarkup,
  settled,
  textOf,
  textsOf,
  usePlayground,
} from './playground.js';

const open = usePlayground();

const ARTICLE = join(ROOT, '../shared/pages/wikipedia-time-loops.html');
const TITLES = 'table.wikitable tr:gt(0) > th:first-child a';
const CURRENT = '#tree [aria-current] mark';

const filmRow = (_, place) =>
  `<tr><th><i><a href="/wiki/${'long_'.repeat(30)}" title="A film">Film ${place + 1}</a></i><td>1993`;
const FILMS = `${'<div><p>Text</p>'.repeat(25)}<table class="wikitable"><tr><th>Film<th>Year
  ${Array.from({ length: 300 }, filmRow).join('\n')}</table>`;

async function openWith(markup, state, viewport) {
  const page = await open(state, viewport);
  await setMarkup(page, markup);
  await settled(page);
  return page;
}

/** The texts in the list that are cut off, or lie to the side of its pane. */
const unreadable = (page) =>
  page.locator('#matches .text').evaluateAll((texts) => {
    const pane = document.getElementById('matches').getBoundingClientRect();
    const isWhole = (text) =>
      text.getBoundingClientRect().right <= pane.right && text.scrollHeight <= text.clientHeight;
    return texts.filter((text) => !isWhole(text)).map((text) => text.textContent);
  });

async function expectClickToShow(page, number) {
  await page.click(`#match-${number}`);
  expect(await textOf(page, `${CURRENT} .place`)).toBe(`match ${number}`);
  expect(await isInView(page, CURRENT)).toBe(true);
}

for (const [device, viewport] of Object.entries({ desktop: DESKTOP, phone: PHONE })) {
  test(`lists the matches' texts, and a click shows one in the tree: ${device}`, async () => {
    const page = await openWith(FILMS, { selector: TITLES, dialect: 'jquery' }, viewport);
    expect(await listed(page)).toEqual(Array.from({ length: 300 }, (_, at) => `Film ${at + 1}`));
    expect(await isInView(page, '#match-1')).toBe(true);
    expect(await unreadable(page)).toEqual([]);
    for (const number of [300, 2]) await expectClickToShow(page, number);
  });

  test(`does so on a real article: ${device}`, { skip: !existsSync(ARTICLE) }, async () => {
    const markup = readFileSync(ARTICLE, 'utf8');
    const page = await openWith(markup, { selector: TITLES, dialect: 'jquery' }, viewport);
    expect(await listed(page)).toHaveLength(67);
    expect(await listed(page)).toContain('Groundhog Day');
    expect(await unreadable(page)).toEqual([]);
    await page.fill('#selector', 'a');
    expect(await listed(page)).toHaveLength(476);
    await expectClickToShow(page, 476);
    await page.waitForURL(/selector=a&.*deflated/);
    const afresh = await open(new URL(page.url()).hash.slice(1), viewport);
    expect(await textOf(afresh, '#count')).toBe('476 matches');
  });
}

test('a new match comes into view, up, down or to the side', async () => {
  const page = await openWith(FILMS, { selector: 'a' });
  for (const selector of ['tr:last-child td', 'body', 'tr:nth-child(150) a', 'body > div > p']) {
    await page.fill('#selector', selector);
    await settled(page);
    expect([selector, await isInView(page, CURRENT)]).toEqual([selector, true]);
  }
});

test('every line and match of a large tree is within reach, though few are made at once', async () => {
  const page = await openWith(`${'<p>x'.repeat(20_000)}<p>last`, { selector: 'p' });
  expect(await textOf(page, '#count')).toBe('20,001 matches');
  expect(await page.locator('.row, .match').count()).toBeLessThan(2000);
  for (const pane of ['#matches', '#tree']) {
    await page.locator(pane).evaluate((element) => (element.scrollTop = element.scrollHeight));
    await page.locator(pane).getByText('last').waitFor();
  }
  await expectClickToShow(page, 20_001);
});

test('deep nesting is drawn deep, and overflows no stack', async () => {
  const page = await openWith(`${'<span>'.repeat(20_000)}<b>`, { selector: 'b parent::*' });
  expect(await isInView(page, CURRENT)).toBe(true);
  const lefts = await page
    .locator('#tree [aria-level="20002"] .line, #tree [aria-level="20003"] .line')
    .evaluateAll((lines) => lines.map((line) => line.offsetLeft));
  expect(lefts[1]).toBeGreaterThan(lefts[0] + 10);
});

test('nested matches are listed by the start of their texts', async () => {
  const page = await openWith('<span>word '.repeat(20_000), { selector: 'span' });
  expect(await textOf(page, '#count')).toBe('20,000 matches');
  expect(await textOf(page, '#match-1 .text')).toBe(`${'word '.repeat(49)}word…`);
});

test('an element without text is listed by its attributes', async () => {
  const page = await open({ selector: 'input, img', markup: '<input value=Ada><img src=a.png>' });
  expect(await listed(page)).toEqual(['<input value="Ada">', '<img src="a.png">']);
});

test('XPath finds every kind of node, and boxes each', async () => {
  const markup = '<feed xmlns="urn:f"><!--c--><a id="1" k="v">one</a> <a>two<b/>three</a></feed>';
  const page = await open({ selector: '//a[1] | //@k | //a/text() | //comment()', markup });
  expect(await listed(page)).toEqual(['c', 'one', 'v', 'one', 'two', 'three']);
  expect(await textsOf(page, '#matches .label')).toEqual([
    'comment()',
    'a',
    '@k',
    'text()',
    'text()',
    'text()',
  ]);
  expect(await page.locator('#tree mark').count()).toBe(6);
  expect(await textOf(page, '#tree mark mark')).toBe('match 3 k="v"');
  expect(await page.isDisabled('[value=css]')).toBe(true);
  expect(await textOf(page, '#plan')).toContain('"a"');
  await page.fill('#selector', '/ | /feed/text()');
  expect(await listed(page)).toEqual(['one twothree', '" "']);
});

test('XPath gives a value, an error or a reason', async () => {
  const page = await open();
  await page.getByRole('button', { name: 'XPath' }).click();
  expect(await listed(page)).toEqual(['AXIS', 'A question']);
  await page.fill('#selector', 'xpath=sum(//th) div 8');
  expect([await textOf(page, '#count'), await textOf(page, '#value')]).toEqual(['A number', '1.5']);
  await page.fill('#selector', '//td[)');
  expect(await textOf(page, '.fault')).toBe(')');
  await page.fill('#selector', '//table/tr');
  expect((await textsOf(page, '.steps li')).at(-1)).toMatch(/tr 0$/);
});
