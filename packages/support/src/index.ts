export type { Reach } from './operations/candidates';
export { isShallow } from './operations/depth';
export { tidy, tidyText } from './operations/tidy-text';
export { isMarkedHidden } from './operations/visibility';
export * from './public';
export { underscored } from './run/bind-functions';
export { matchesNode } from './run/run';
export { addHost, hostOf, index } from './run/platform';
