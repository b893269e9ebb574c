// Node's `joyquery/setup` is built with another version of this file, which loads the engine at the
// first call. So a test file that makes no query does not pay for the compiler.

import * as engine from './engine';

export const loadEngine = (): typeof engine => engine;
