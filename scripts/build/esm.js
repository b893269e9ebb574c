// dist/esm: ES modules with every host, for bundlers, which can shake them.

import { bundle } from './bundle.js';
import { DROP_IN_ENTRIES, LIBRARY_ENTRIES } from './layout.js';

/** No chunk has side effects, and the package says so. A bundler may warn of such an import. */
const BARE_IMPORT = /^import "\.\/chunk-\w+\.js";\n/gm;

export async function buildModules(folder, options) {
  const files = await bundle(folder, {
    entryPoints: LIBRARY_ENTRIES,
    format: 'esm',
    platform: 'neutral',
    splitting: true,
    ...options,
  });
  return Object.fromEntries(
    Object.entries(files).map(([name, text]) => [name, text.replace(BARE_IMPORT, '')]),
  );
}

export const build = () =>
  buildModules('esm', { entryPoints: { ...LIBRARY_ENTRIES, ...DROP_IN_ENTRIES } });
