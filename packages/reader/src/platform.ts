// Node's modules are asked for, not imported, so that the same files run in a browser.

import type * as buffer from 'node:buffer';
import type * as fs from 'node:fs';
import type * as util from 'node:util';
import type * as zlib from 'node:zlib';

interface NodeModules {
  buffer: typeof buffer;
  fs: typeof fs;
  util: typeof util;
  zlib: typeof zlib;
}

export function nodeModule<Name extends keyof NodeModules>(
  name: Name,
): NodeModules[Name] | undefined {
  return globalThis.process?.getBuiltinModule?.(name);
}
