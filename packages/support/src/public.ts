// `joyquery/support`: all that precompiled and inlined code may use. Every name here, and every
// member of `Host`, `Query`, `Hint` and `Program` that such code touches, is part of the format and
// keeps its meaning for ever. Add a new name rather than change an old one.

export type { CompiledSelector } from '@joyquery/core';
export { compiledSelector } from './run/compiled-selector';
export { SelectorError } from '@joyquery/core';
export { FORMAT_VERSION, load } from './format';
export { globals } from './globals';
export * from './intrinsics';
export { overriddenBy } from './run/bind-functions';
export { closest, iterate, matches, selectAll, selectOne } from './run/run';
