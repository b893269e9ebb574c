// The files of `joyquery/register`, which go in dist/node.

import { bundle } from './bundle.js';
import { REGISTER_ENTRY } from './layout.js';

export async function buildRegister() {
  return {
    ...(await bundle('node', {
      entryPoints: { register: REGISTER_ENTRY },
      format: 'cjs',
      platform: 'node',
      outExtension: { '.js': '.cjs' },
    })),
    'node/register.mjs': "import './register.cjs';\n",
  };
}
