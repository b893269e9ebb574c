export type * from './ast';
export { decodeEscapes } from './escapes';
export { endOfComplex, parse, parseIn } from './parse';
export { FUNCTIONAL_PSEUDO_CLASSES, REGEX_NAMES, TEXT_MATCHES_CURE } from './parse-pseudo';
export { isPseudoElement } from './pseudo-elements';
export { recover } from './recover';
export { escapeIdentifier, quoteString, stringify } from './stringify';
export type { Syntax } from './tokenize';
export { tokenize } from './tokenize';
