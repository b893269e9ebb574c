// What the page makes of the markup that it is given.

import { once } from 'node:events';
import { createServer } from 'node:http';
import { expect } from 'expect';
import {
  browserTest as test,
  highlighted,
  listed,
  setMarkup,
  textOf,
  usePlayground,
} from './playground.js';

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
      expect(await page.locator('#tree :not(div, span, mark)').count()).toBe(0);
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

test('reads a feed with an XML declaration as XML, unless told otherwise', async () => {
  const page = await open({ selector: 'item > link, dc|creator' });
  await page.fill(
    '#markup',
    `<?xml version="1.0" encoding="ISO-8859-1"?>
    <rss><item xmlns:dc="urn:dc"><link>/one</link><dc:creator>Zoë</dc:creator></item></rss>`,
  );
  expect(await listed(page)).toEqual(['/one', 'Zoë']);
  expect(await textOf(page, '#syntax')).toBe('Read as XML');
  await page.getByRole('radio', { name: 'HTML' }).check();
  expect(await textOf(page, '#syntax')).toBe('Read as HTML');
});

test('reads XML with its letter case and its entities', async () => {
  const markup = '<!DOCTYPE r [<!ENTITY who "Ada">]><r><Item>&who;</Item><item/></r>';
  const page = await open({ selector: 'Item', markup, format: 'xml' });
  expect(await highlighted(page)).toEqual(['<Item>']);
  expect(await listed(page)).toEqual(['Ada']);
  expect(await textOf(page, '#markup-problem')).toBe('');
  expect(await textOf(page, '#markup-warnings')).toBe('');
});

test('locates what it repairs in XML, and what it cannot', async () => {
  const page = await open({ selector: 'a', markup: '<r>\n<a>R & D</a></r>', format: 'xml' });
  expect(await listed(page)).toEqual(['R & D']);
  expect(await textOf(page, '#markup-warnings')).toContain('at line 2, column 6: ');
  await page.getByLabel('Markup').fill('<html>\n<a href=x>one</a></html>');
  expect(await textOf(page, '#markup-problem')).toMatch(/line 2, column \d+: /);
  await page.getByRole('button', { name: 'Read as: HTML' }).click();
  expect(await listed(page)).toEqual(['one']);
});

test('searches a feed that is cut short, and says that it is', async () => {
  const page = await open({ selector: 'title', markup: '<rss><title>One</title><tit' });
  expect(await listed(page)).toEqual(['One']);
  expect(await textOf(page, '#markup-problem')).toContain('line 1');
});

test('names its own switch where XML may be a web page, and says that it fetches nothing', async () => {
  const page = await open({
    selector: 'li',
    markup: '<?xml version="1.0"?><html><li><br></li></html>',
  });
  expect(await textOf(page, '#markup-warnings')).toContain('set "Read as" to HTML');
  await page.fill('#markup', 'https://example.com/feed.xml');
  expect(await textOf(page, '#markup-warnings')).toContain('fetches nothing');
});

test('takes empty markup, as HTML or XML', async () => {
  for (const format of ['auto', 'html', 'xml']) {
    for (const selector of ['p', '//p', '/']) {
      const page = await open({ selector, markup: '', format });
      expect(await textOf(page, '#count')).toBe(selector === '/' ? '1 match' : '0 matches');
    }
  }
});

test('a selector that takes too long is stopped, and the tree stays', async () => {
  const page = await open({ markup: `<p>${'a'.repeat(60)}!` });
  await page.clock.install();
  await page.fill('#selector', 'p:text-matches("^(a+)+$")');
  await page.clock.fastForward(5000);
  expect(await textOf(page, '#selector-problem')).toContain('Try a simpler selector');
  expect(await textOf(page, '#tree')).toContain('aaa!');
  await page.fill('#selector', 'p');
  expect(await textOf(page, '#count')).toBe('1 match');
});

test('"Restore sample" has a way back, which outlives a reload', async () => {
  const page = await open({ selector: 'h1' });
  await page.fill('#markup', '<h1>Mine</h1>');
  await page.getByRole('button', { name: 'Restore sample' }).click();
  expect(await listed(page)).toEqual(['Monday crossword']);
  await page.reload();
  await page.getByRole('button', { name: 'Previous markup' }).click();
  expect(await listed(page)).toEqual(['Mine']);
});

test('markup that takes too long is stopped, and the page works on', async () => {
  const page = await open();
  await page.clock.install();
  // An HTML parser opens all the unclosed formatting elements again in each paragraph.
  const unclosed = Array.from({ length: 8000 }, (_, index) => `<b id=${index}>`).join('');
  await setMarkup(page, `<p>${unclosed}${'<p>x'.repeat(20_000)}`);
  expect(await page.getAttribute('#form', 'aria-busy')).toBe('true');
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
