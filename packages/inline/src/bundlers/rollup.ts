// Rollup, and Vite, which takes the same plugins.

import { createUnplugin, type UnpluginOptions } from 'unplugin';
import type { InlineOptions } from '../options';
import { transform } from '../transform';
import { chooseFiles } from './choose-files';
import { report } from './report';

function create(options: InlineOptions): UnpluginOptions {
  const scriptOf = chooseFiles(options);
  return {
    name: 'joyquery-inline',
    // Before Vite compiles TypeScript and JSX, so that errors point into the source.
    enforce: 'pre',
    async transform(code, id) {
      const script = scriptOf(id);
      if (!script) return null;
      const { output, diagnostics } = await transform({ ...script, code }, options.strict);
      report(this, script.path, diagnostics);
      return output;
    },
    // The dev server scans the source as written, and would reload on meeting a new import.
    vite: { config: () => ({ optimizeDeps: { include: ['joyquery/support'] } }) },
  };
}

const plugins = createUnplugin<InlineOptions, false>(create);

export function rollup(options: InlineOptions = {}): { name: string } {
  return plugins.rollup(options);
}

export function vite(options: InlineOptions = {}): { name: string } {
  return plugins.vite(options);
}
