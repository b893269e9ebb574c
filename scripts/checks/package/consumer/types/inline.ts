import type { Plugin as EsbuildPlugin } from 'esbuild';
import { esbuild, rollup, vite, webpack } from 'joyquery/inline';
import { typeOf } from './assert.js';

export const plugins: EsbuildPlugin[] = [esbuild({ strict: true })];

for (const factory of [rollup, vite, webpack]) factory();
typeOf(esbuild().name).is<string>(true);

// @ts-expect-error The option is a boolean.
esbuild({ strict: 'yes' });
