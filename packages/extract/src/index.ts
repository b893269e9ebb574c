export { extract, extractTable } from './extract';
export type { Extracted, ExtractOptions, Field, Shape, TableOptions, TableRow } from './types';
