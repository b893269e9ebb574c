export type * from './ast';
export { parse } from './parse';
export { FUNCTIONAL_PSEUDO_CLASSES } from './parse-pseudo';
export { recover } from './recover';
export { escapeIdentifier, quoteString, stringify } from './stringify';
export { decodeEscapes } from './tokenize';
