export type * from './ast';
export { recover } from './limits';
export { parse } from './parse';
export { FUNCTIONAL_PSEUDO_CLASSES } from './parse-pseudo';
export { stringify } from './stringify';
export { decodeEscapes } from './tokenize';
