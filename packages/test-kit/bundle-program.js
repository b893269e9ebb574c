import { build } from 'esbuild';
import { ROOT } from './paths.js';

/** Bundles and minifies a program that imports joyquery by name, so through its export conditions. */
export async function bundleProgram(options) {
  const { outputFiles } = await build({
    absWorkingDir: ROOT,
    bundle: true,
    minify: true,
    format: 'esm',
    platform: 'browser',
    write: false,
    ...options,
  });
  return outputFiles[0].text;
}

export const source = (contents) => ({ stdin: { contents, resolveDir: ROOT } });
