// dist/esm: ES modules with every host, for bundlers, which can shake them.

import { bundle } from './bundle.js';
import { DROP_IN_ENTRIES, LIBRARY_ENTRIES, READ_ENTRY } from './layout.js';

/** No chunk has side effects, and the package says so. A bundler may warn of such an import. */
const BARE_IMPORT = /^import "\.\/chunk-\w+\.js";\n/gm;

/**
 * esbuild makes one chunk of all that the same entry points reach. As entry points, these layers
 * each get a chunk, which a bundler drops whole: a query pays for neither records nor XPath.
 */
const LAYERS = { 'layer-runtime': '@joyquery/runtime', 'layer-extract': '@joyquery/extract' };

export async function buildModules(folder, { entryPoints, ...options }) {
  const files = await bundle(folder, {
    entryPoints: { ...LIBRARY_ENTRIES, read: READ_ENTRY, ...entryPoints, ...LAYERS },
    format: 'esm',
    platform: 'neutral',
    splitting: true,
    ...options,
  });
  for (const layer of Object.keys(LAYERS)) delete files[`${folder}/${layer}.js`];
  return Object.fromEntries(
    Object.entries(files).map(([name, text]) => [name, text.replace(BARE_IMPORT, '')]),
  );
}

export const build = () =>
  buildModules('esm', {
    entryPoints: DROP_IN_ENTRIES,
  });
