import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';

/** A blank page with a global `kit`: the exports of `source`, bundled as for a browser. */
export async function openPage(browser, source) {
  const { outputFiles } = await build({
    stdin: { contents: source, resolveDir: fileURLToPath(new URL('..', import.meta.url)) },
    bundle: true,
    globalName: 'kit',
    write: false,
  });
  const page = await browser.newPage();
  await page.setContent('<!DOCTYPE html>');
  await page.addScriptTag({ content: outputFiles[0].text });
  return page;
}
