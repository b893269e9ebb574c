import { build } from 'esbuild';
import { ROOT } from './paths.js';

/** A blank page with a global `kit`: the exports of `source`, bundled as for a browser. */
export async function openPage(browser, source) {
  const { outputFiles } = await build({
    stdin: { contents: source, resolveDir: ROOT },
    bundle: true,
    globalName: 'kit',
    write: false,
  });
  const page = await browser.newPage();
  await page.setContent('<!DOCTYPE html>');
  await page.addScriptTag({ content: outputFiles[0].text });
  return page;
}
