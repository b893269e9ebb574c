export type * from './api-types';
export type { Hint, Host, Keys } from './host';
export * from './namespaces';
export { underscored } from './operations/bind-functions';
export type { Reach } from './operations/candidates';
export { index } from './platform';
export type { Entries, Linkable, Program, PseudoClassUse } from './program';
export * from './public';
export { suggestion } from './suggestion';
