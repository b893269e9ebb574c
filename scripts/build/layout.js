// Where the build reads and writes. Imports no dependency, because set-up runs before they exist.

import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('../../', import.meta.url));
export const DIST = join(ROOT, 'dist');

/** The entry points that run anywhere, by the name of their output. */
export const LIBRARY_ENTRIES = {
  index: 'packages/main/src/index.ts',
  support: 'packages/support/src/public.ts',
  debug: 'packages/main/src/debug.ts',
  xpath: 'packages/xpath/src/public.ts',
};

/** The entry points that stand in for other engines. They always have the server hosts. */
export const DROP_IN_ENTRIES = {
  install: 'packages/installer/src/install.ts',
  setup: 'packages/installer/src/setup.ts',
  'css-select': 'packages/stand-ins/src/css-select.ts',
  'cheerio-select': 'packages/stand-ins/src/cheerio-select.ts',
};

export const CALLABLE_ENTRY = 'packages/main/src/callable.ts';
export const READ_ENTRY = 'packages/stream/src/public.ts';

// The rest run in Node only.
export const REGISTER_ENTRY = 'packages/stand-ins/src/register.ts';
export const INLINE_ENTRY = 'packages/inline/src/index.ts';

export const COMMAND_ENTRIES = {
  joyquery: 'packages/cli/src/joyquery.ts',
  'joyquery-compile': 'packages/cli/src/joyquery-compile.ts',
  'joyquery-extract': 'packages/cli/src/joyquery-extract.ts',
};
