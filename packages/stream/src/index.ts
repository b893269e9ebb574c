export type { Match } from './front-ends';
export { provisionalNamespaces } from './prefixes';
export { Search, type Run, type SearchOptions } from './search';
