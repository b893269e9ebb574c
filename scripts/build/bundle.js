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

const analyses = new Map();

/** esbuild's account of a source file, or of a library with its dependencies. */
function analyse(entry) {
  if (!analyses.has(entry)) {
    const packages = /^(\.\/)?packages\/|^@joyquery\//.test(entry) ? 'external' : 'bundle';
    const options = { entryPoints: [entry], format: 'esm', platform: 'node', metafile: true };
    analyses.set(entry, build({ ...DEFAULTS, ...options, packages }));
  }
  return analyses.get(entry);
}

/** The names of the values that a module exports. CommonJS exports only `default`. */
export const exportedNames = async (entry) =>
  Object.values((await analyse(entry)).metafile.outputs)[0].exports;

/** The paths of the files that a module is made of. */
export const inputsOf = async (entry) => Object.keys((await analyse(entry)).metafile.inputs);
