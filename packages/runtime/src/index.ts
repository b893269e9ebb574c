export { index, SelectorError } from '@joyquery/support';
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
} from '@joyquery/support';
export { closest, compile, matches, selectAll, selectOne } from './dom-api';
export { joyquery, joyquery as default } from './joyquery';
