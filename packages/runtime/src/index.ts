export { SelectorError } from '@joyquery/core';
export { index } from '@joyquery/support';
export type {
  CallSettings,
  CompiledSelector,
  CustomFunction,
  Dialect,
  ElementOf,
  FunctionContext,
  Functions,
  IndexHandle,
  Options,
  ResultIterator,
  SelectorArgument,
  Settings,
} from '@joyquery/core';
export { closest, compile, matches, selectAll, selectOne } from './dom-api';
export { joyquery, joyquery as default } from './joyquery';
