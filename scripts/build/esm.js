// dist/esm: ES modules with every host, for bundlers, which can shake them.

import { bundle } from './bundle.js';
import { LIBRARY_ENTRIES } from './layout.js';

/** Lets a bundled `require('joyquery')` be callable and still share the state of the ES modules. */
const CALLABLE = `const api = require('./index.js');
module.exports = Object.assign(api.joyquery, api);
`;

export async function buildModules(folder, options) {
  const modules = await bundle(folder, {
    entryPoints: LIBRARY_ENTRIES,
    format: 'esm',
    platform: 'neutral',
    splitting: true,
    ...options,
  });
  return { ...modules, [`${folder}/index.cjs`]: CALLABLE };
}

export const build = () => buildModules('esm');
