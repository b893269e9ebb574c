// dist/browser: ES modules without the server hosts and the index, and the script-tag build.

import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { minify } from 'terser';
import { bundle } from './bundle.js';
import { buildModules } from './esm.js';
import { CALLABLE_ENTRY, ROOT } from './layout.js';

/** Takes `name.browser.ts` in place of `name.ts`, wherever there is one. */
const browserPlatform = {
  name: 'browser-platform',
  setup(build) {
    build.onResolve({ filter: /^\./ }, ({ path, resolveDir }) => {
      const variant = `${join(resolveDir, path)}.browser.ts`;
      return existsSync(variant) ? { path: variant } : undefined;
    });
  },
};

/** A page in another encoding must read the same script. esbuild escapes all but regular expressions. */
const toAscii = (code) =>
  code.replace(/[^\0-\x7f]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);

/** Chosen by the gzipped size. Names, layout and the sources' paths stay, for the user's debugger and bundler. */
const TERSER = {
  ecma: 2022,
  module: true,
  mangle: false,
  compress: { inline: 1, reduce_funcs: false, hoist_funs: true, conditionals: false },
  format: { beautify: true, indent_level: 2, preserve_annotations: true, comments: /packages\// },
};

/** terser is slow, so it gets only the chunks that every query needs. */
const QUERY_PATH = /^\/\/ packages\/(support|codegen)\/src\/(run|lower)\//m;

async function compress([name, code]) {
  return [name, QUERY_PATH.test(code) ? (await minify(code, structuredClone(TERSER))).code : code];
}

export async function build() {
  const plugins = [browserPlatform];
  const [modules, script] = await Promise.all([
    buildModules('browser', { plugins, minifySyntax: true }),
    bundle('browser', {
      plugins,
      stdin: {
        contents: `import callable from './${CALLABLE_ENTRY}'; globalThis.joyquery = callable;`,
        resolveDir: ROOT,
      },
      entryNames: 'joyquery.min',
      format: 'iife',
      minify: true,
    }),
  ]);
  const [[name, code]] = Object.entries(script);
  const compressed = await Promise.all(Object.entries(modules).map(compress));
  return { ...Object.fromEntries(compressed), [name]: toAscii(code) };
}
