export type * from './api-types';
export type { Hint, Host, Keys } from './host';
export { HTML_NAMESPACE, SVG_NAMESPACE, XLINK_NAMESPACE } from './namespaces';
export type * as operations from './operations';
export type { Reach } from './operations/candidates';
export { index } from './platform';
export type { Linkable, Program, PseudoClassUse } from './program';
export * from './public';
export { suggestion } from './suggestion';
