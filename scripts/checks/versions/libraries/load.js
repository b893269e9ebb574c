import { createRequire } from 'node:module';

const require = createRequire(import.meta.url);

/** Loads one of the libraries that are installed in this folder. linkedom 0.16.0 cannot be imported. */
export const load = (name) => (name.startsWith('linkedom') ? require(name) : import(name));
