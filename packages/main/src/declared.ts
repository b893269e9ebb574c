// What the declarations of `joyquery` are made from: its exports, and the types that their
// signatures mention. The other entry points take these types from there.

export * from './index';
export { default } from './index';
export type { Context, DefaultElement, FunctionSource } from '@joyquery/core';
export type { Cache, Joyquery } from '@joyquery/runtime/engine';
