import { relative, sep } from 'node:path';
import { build } from 'esbuild';
import { DIST, ROOT } from './layout.js';

const DEFAULTS = {
  absWorkingDir: ROOT,
  bundle: true,
  packages: 'external',
  target: 'es2022',
  tsconfig: 'tsconfig.base.json',
  write: false,
};

/** Runs esbuild in memory. Gives each file's text by its path under `dist`. */
export async function bundle(folder, options) {
  const { outputFiles } = await build({ ...DEFAULTS, outdir: `dist/${folder}`, ...options });
  return Object.fromEntries(
    outputFiles.map(({ path, text }) => [relative(DIST, path).replaceAll(sep, '/'), text]),
  );
}

/** The names of the values that a source file exports. */
export async function exportedNames(entry) {
  const options = { entryPoints: [entry], format: 'esm', metafile: true };
  const { metafile } = await build({ ...DEFAULTS, ...options });
  return Object.values(metafile.outputs)[0].exports;
}
