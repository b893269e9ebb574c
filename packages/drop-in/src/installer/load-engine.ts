// The build for Node replaces this file with one that loads the engine at the first call, so that a
// test file that makes no query does not pay for the compiler.

import * as engine from './engine';

export const loadEngine = (): typeof engine => engine;
