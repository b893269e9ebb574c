// For streaming and the commands, which hand each record on as it is made. None of it is public.

export type { Use } from './records/uses';
export { distinctKeys } from './keys';
export { ShapeReader } from './records/shape-reader';
export { TableReader, type Table } from './tables/table-reader';
export type { LiteralShape, ShapeArgument } from './types';
