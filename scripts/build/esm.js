// dist/esm: ES modules with every host, for bundlers, which can shake them.

import { bundle } from './bundle.js';
import { DROP_IN_ENTRIES, LIBRARY_ENTRIES } from './layout.js';

export function buildModules(folder, options) {
  return bundle(folder, {
    entryPoints: LIBRARY_ENTRIES,
    format: 'esm',
    platform: 'neutral',
    splitting: true,
    ...options,
  });
}

export const build = () =>
  buildModules('esm', { entryPoints: { ...LIBRARY_ENTRIES, ...DROP_IN_ENTRIES } });
