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

/** Chosen by the gzipped size: inlining and rewritten conditions enlarge it, hoisting shrinks it. */
const COMPRESS = { inline: 1, reduce_funcs: false, hoist_funs: true, conditionals: false };

/** Names, layout and purity comments stay, for the user's debugger and bundler. */
const FOR_MODULES = {
  module: true,
  mangle: false,
  format: { beautify: true, indent_level: 2, preserve_annotations: true },
};

async function compress(files, options) {
  const compressed = {};
  for (const [name, text] of Object.entries(files)) {
    compressed[name] = (
      await minify(text, { ecma: 2022, compress: { ...COMPRESS }, ...options })
    ).code;
  }
  return compressed;
}

export async function build() {
  const options = { plugins: [browserPlatform], minifySyntax: true };
  const modules = await buildModules('browser', options);
  const script = await bundle('browser', {
    ...options,
    stdin: {
      contents: `import callable from './${CALLABLE_ENTRY}'; globalThis.joyquery = callable;`,
      resolveDir: ROOT,
    },
    entryNames: 'joyquery.min',
    format: 'iife',
  });
  return {
    ...(await compress(modules, FOR_MODULES)),
    // A page in another encoding must read the same script.
    ...(await compress(script, { format: { ascii_only: true } })),
  };
}
