// Where the build reads and writes. Imports no dependency, because set-up runs before they exist.

import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('../../', import.meta.url));
export const DIST = join(ROOT, 'dist');

/** The entry points that run anywhere, by the name of their output. */
export const LIBRARY_ENTRIES = {
  index: 'packages/runtime/src/index.ts',
  support: 'packages/support/src/public.ts',
  debug: 'packages/runtime/src/debug.ts',
};

/** The entry points that run in Node only. */
export const TOOL_ENTRIES = {
  inline: 'packages/inline/src/index.ts',
  joyquery: 'packages/cli/src/joyquery.ts',
  'joyquery-compile': 'packages/cli/src/joyquery-compile.ts',
};

export const CALLABLE_ENTRY = 'packages/runtime/src/callable.ts';
