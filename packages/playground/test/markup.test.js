import { once } from 'node:events';
import { createServer } from 'node:http';
import { expect } from '@jest/globals';
import { browserTest as test, highlighted, textOf, usePlayground } from './playground.js';

const open = usePlayground();

/** Well-formed, so that it is read as XML too. */
const activeMarkup = (url) => `<?xml-stylesheet href="${url}/xsl" type="text/xsl"?>
<!DOCTYPE html SYSTEM "${url}/dtd">
<html xmlns="http://www.w3.org/1999/xhtml"><head>
<meta http-equiv="refresh" content="0;url=${url}/refresh"/>
<link rel="stylesheet" href="${url}/sheet"/><link rel="preconnect" href="${url}"/>
<style>@import "${url}/import";</style>
<script>console.log('ran')</script><script src="${url}/script"></script>
</head><body onload="console.log('ran')">
<img src="${url}/image" onerror="console.log('ran')"/>
<iframe src="${url}/frame"></iframe><object data="${url}/object"></object>
<svg xmlns="http://www.w3.org/2000/svg" onload="console.log('ran')"><image href="${url}/svg"/></svg>
<form><input name="firstElementChild"/><input name="nextElementSibling"/></form>
<p>&lt;img src="${url}/text"&gt;</p>
</body></html>`;

test('markup runs nothing and loads nothing', async () => {
  const events = [];
  const server = createServer((_request, response) => response.end());
  server.on('connection', () => events.push('connection'));
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const url = `http://127.0.0.1:${server.address().port}`;
  try {
    const page = await open({ selector: 'img, iframe, script' });
    // The console would also report anything that only the policy had stopped.
    page.on('console', (message) => events.push(message.text()));
    await page.fill('#markup', activeMarkup(url));
    for (const format of ['html', 'xml']) {
      await page.check(`[value=${format}]`);
      expect(await textOf(page, '#count')).toBe('4 matches');
      expect(await textOf(page, '#tree')).toContain(`<img src="${url}/text">`);
      expect(await page.locator('#tree :not(ul, li, span, mark)').count()).toBe(0);
    }
    await page.waitForTimeout(200);
    expect(events).toEqual([]);

    const outcome = await page.evaluate((to) => fetch(to, { mode: 'no-cors' }).catch(String), url);
    expect(outcome).toContain('Failed to fetch');
    expect(events).not.toContain('connection');
  } finally {
    server.close();
  }
});

/** `fill` is slow with this much text. */
const setMarkup = (page, markup) =>
  page.locator('#markup').evaluate((field, value) => {
    field.value = value;
    field.dispatchEvent(new Event('input', { bubbles: true }));
  }, markup);

test('a large tree is counted whole and folded around its matches', async () => {
  const page = await open({ selector: 'b' });
  await setMarkup(page, `${'<p>x'.repeat(20_000)}<b>last</b>`);
  expect(await highlighted(page)).toEqual(['<b>']);
  expect(await textOf(page, '#tree .gap')).toBe('… 20,002 lines not shown');
  expect(await textOf(page, '#notice')).toContain('not kept in the URL');
  await page.fill('#selector', 'p');
  expect(await textOf(page, '#count')).toBe('20,000 matches');
  expect(await page.locator('#tree li').count()).toBeLessThan(700);
});

test('a deep tree overflows no stack', async () => {
  const page = await open({ selector: 'b parent::*' });
  await setMarkup(page, `${'<span>'.repeat(20_000)}<b>`);
  expect(await textOf(page, '#tree li:has(mark)')).toBe('match 1 <span> level 20002');
});

test('markup that takes too long is stopped, and the page works on', async () => {
  const page = await open();
  await page.clock.install();
  // An HTML parser opens all the unclosed formatting elements again in each paragraph.
  const unclosed = Array.from({ length: 8000 }, (_, index) => `<b id=${index}>`).join('');
  await setMarkup(page, `<p>${unclosed}${'<p>x'.repeat(20_000)}`);
  expect(await page.getAttribute('#tree', 'aria-busy')).toBe('true');
  await page.clock.fastForward(5000);
  expect(await textOf(page, '#markup-problem')).toContain('Stopped after 5 seconds');
  await page.click('#restore');
  expect(await textOf(page, '#count')).toBe('2 matches');
});

test('a paste past the size limit is refused', async () => {
  const page = await open({ markup: '<p>' });
  await page.focus('#markup');
  for (const text of ['x'.repeat(1_000_000), '\n'.repeat(30_000)]) {
    await page.keyboard.insertText(text);
    expect(await textOf(page, '#notice')).toContain('1,000,000 characters and 30,000 lines');
    expect(await page.inputValue('#markup')).toBe('<p>');
  }
});
