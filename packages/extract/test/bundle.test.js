import { bundleProgram, source } from '../../test-kit/bundle-program.js';
import { openPage } from '../../test-kit/browser-page.js';
import { chromiumPath, launchChromium } from '../../test-kit/chromium.js';

test.each(['browser', 'node'])(
  'a bundle for %s has only the functions that it uses',
  async (platform) => {
    const partsFor = async (name) => {
      const code = await bundleProgram({
        ...source(`export { ${name} } from 'joyquery';`),
        platform,
      });
      return { shapes: /The shape must|poster/.test(code), tables: /rowspan|column_/.test(code) };
    };
    expect(await partsFor('selectAll')).toEqual({ shapes: false, tables: false });
    expect(await partsFor('extract')).toEqual({ shapes: true, tables: false });
    expect(await partsFor('extractTable')).toEqual({ shapes: true, tables: true });
  },
);

(chromiumPath ? test : test.skip)('both work in a browser', async () => {
  const browser = await launchChromium();
  try {
    const page = await openPage(browser, "export { extract, extractTable } from 'joyquery';");
    const results = await page.evaluate(() => {
      const { extract, extractTable } = globalThis.kit;
      document.head.innerHTML = '<base href="https://x.test/">';
      document.body.innerHTML = '<p></p><table><tr><th>a<th>b<tr><td colspan=2>1<br>2</table>';
      const shadow = document.querySelector('p').attachShadow({ mode: 'open' });
      shadow.innerHTML = '<a href=c>d</a>';
      return [
        extract({ rows: [{ selector: 'tr', value: { cells: ['> *'], span: 'td@colSpan' } }] }),
        extract({ url: 'a@href' }, shadow),
        extractTable(document.querySelector('table')),
      ];
    });
    expect(results).toEqual([
      {
        rows: [
          { cells: ['a', 'b'], span: null },
          { cells: ['1 2'], span: '2' },
        ],
      },
      { url: 'https://x.test/c' },
      [{ a: '1 2', b: '1 2' }],
    ]);
  } finally {
    await browser.close();
  }
});
