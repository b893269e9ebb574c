// dist/esm and dist/browser, which bundlers can shake, and the script-tag build.

import { join } from 'node:path';
import { bundle } from './bundle.js';
import { CALLABLE_ENTRY, LIBRARY_ENTRIES, ROOT } from './layout.js';

const SUPPORT_SOURCE = join(ROOT, 'packages/support/src');

const browserPlatform = {
  name: 'browser-platform',
  setup(build) {
    build.onResolve({ filter: /\/platform$/ }, ({ path, resolveDir }) =>
      join(resolveDir, path) === join(SUPPORT_SOURCE, 'platform')
        ? { path: join(SUPPORT_SOURCE, 'platform.browser.ts') }
        : undefined,
    );
  },
};

/** Lets a bundled `require('joyquery')` be callable and still share the state of the ES modules. */
const CALLABLE_FOR_BUNDLERS = `const api = require('./index.js');
module.exports = Object.assign(api.joyquery, api);
`;

async function modules(folder, options) {
  return {
    ...(await bundle(folder, {
      entryPoints: LIBRARY_ENTRIES,
      format: 'esm',
      platform: 'neutral',
      splitting: true,
      ...options,
    })),
    [`${folder}/index.cjs`]: CALLABLE_FOR_BUNDLERS,
  };
}

export const buildForBundlers = () => modules('esm');

export const buildForBrowsers = () => modules('browser', { plugins: [browserPlatform] });

export function buildForScriptTag() {
  return bundle('browser', {
    stdin: {
      contents: `import callable from './${CALLABLE_ENTRY}'; globalThis.joyquery = callable;`,
      resolveDir: ROOT,
    },
    entryNames: 'joyquery.min',
    format: 'iife',
    minify: true,
    plugins: [browserPlatform],
  });
}
