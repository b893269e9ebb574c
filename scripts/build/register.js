// The files of `joyquery/register`, which go in dist/node.

import { bundle } from './bundle.js';
import { REGISTER_ENTRY } from './layout.js';

const HOOKS_ENTRY = 'packages/stand-ins/src/redirect/import-hooks.ts';

export async function buildRegister() {
  return {
    ...(await bundle('node', {
      entryPoints: { register: REGISTER_ENTRY },
      format: 'cjs',
      platform: 'node',
      outExtension: { '.js': '.cjs' },
    })),
    ...(await bundle('node', {
      entryPoints: { 'register-hooks': HOOKS_ENTRY },
      format: 'esm',
      platform: 'node',
      outExtension: { '.js': '.mjs' },
    })),
    'node/register.mjs': "import './register.cjs';\n",
  };
}
