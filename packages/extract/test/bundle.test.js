import { execFileSync } from 'node:child_process';
import { bundleProgram, source } from '../../test-kit/bundle-program.js';
import { openPage } from '../../test-kit/browser-page.js';
import { chromiumPath, launchChromium } from '../../test-kit/chromium.js';
import { ROOT } from '../../test-kit/paths.js';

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

test('XPath is loaded only for a field that is XPath', () => {
  const script = `
    const { extract } = require('joyquery');
    const tree = require('htmlparser2').parseDocument('<b>1,000</b>');
    for (const field of ['b | number', './b']) {
      extract({ field }, tree);
      console.log(Object.keys(require.cache).some((path) => path.includes('xpath-compiler')));
    }`;
  const options = { cwd: ROOT, encoding: 'utf8', env: { ...process.env, FORCE_COLOR: '0' } };
  expect(execFileSync(process.execPath, ['-e', script], options)).toBe('false\ntrue\n');
});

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
        extract({
          html: 'td@outerHTML',
          count: 'xpath=count(//th)',
          next: 'br::next-text | number',
        }),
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
      { html: '<td colspan="2">1<br>2</td>', count: 2, next: 2 },
      [{ a: '1 2', b: '1 2' }],
    ]);
  } finally {
    await browser.close();
  }
});
