// For the command, which prints each record as it is made. None of it is public.

export { distinctKeys } from './keys';
export { RecordReader } from './record-reader';
export { compileField, type CompiledField } from './shape';
export { readTable, type Table } from './table';
