// dist/browser: ES modules without the server hosts and the index, and the script-tag build.

import { existsSync } from 'node:fs';
import { join } from 'node:path';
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

export async function build() {
  const plugins = [browserPlatform];
  const [modules, script] = await Promise.all([
    buildModules('browser', { plugins }),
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
  return { ...modules, [name]: toAscii(code) };
}
