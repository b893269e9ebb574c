// `joyquery/inline`. The plugins' types are structural, so that no user needs all four bundlers.

export { esbuild } from './bundlers/esbuild';
export { rollup, vite } from './bundlers/rollup';
export { webpack } from './bundlers/webpack';
export type { FilePattern, InlineOptions } from './options';
