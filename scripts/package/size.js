// Prints what joyquery costs a page, bundled and minified by esbuild and gzipped. Fails over budget.

import { gzipSync } from 'node:zlib';
import { esbuild as inline } from '../../dist/node/inline.mjs';
import { bundleProgram, source } from './bundle.js';

const PROGRAMS = [
  { name: 'The whole library', budget: 16_000, options: source("export * from 'joyquery';") },
  {
    name: 'One inlined selector',
    budget: 4_000,
    options: {
      entryPoints: ['scripts/package/programs/one-selector.js'],
      plugins: [inline({ strict: true })],
    },
  },
];

const kB = (bytes) => `${(bytes / 1000).toFixed(2)} kB`;

for (const { name, budget, options } of PROGRAMS) {
  const size = gzipSync(await bundleProgram(options), { level: 9 }).length;
  const fits = size <= budget;
  console.log(`${name}: ${kB(size)}, ${fits ? 'within' : 'OVER'} the budget of ${kB(budget)}`);
  if (!fits) process.exitCode = 1;
}
