export { extract, extractTable } from './extract';
export type { Extracted, ExtractOptions, Field, Shape, TableRow } from './types';
