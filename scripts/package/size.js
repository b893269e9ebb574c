// Prints what joyquery costs a page, bundled and minified by esbuild and gzipped. Fails over a
// limit. Where the target is not met yet, the limit is just above today's size: only lower it.

import { gzipSync } from 'node:zlib';
import { esbuild as inline } from '../../dist/node/inline.mjs';
import { bundleProgram, source } from './bundle.js';

const PROGRAMS = [
  {
    name: 'The whole library',
    target: 16_000,
    limit: 21_750,
    options: source("export * from 'joyquery';"),
  },
  {
    name: 'One inlined selector',
    target: 4_000,
    limit: 4_000,
    options: {
      entryPoints: ['scripts/package/programs/one-selector.js'],
      plugins: [inline({ strict: true })],
    },
  },
];

const kB = (bytes) => `${(bytes / 1000).toFixed(2)} kB`;

for (const { name, target, limit, options } of PROGRAMS) {
  const size = gzipSync(await bundleProgram(options), { level: 9 }).length;
  const fits = size <= limit;
  const miss = size > target ? `; MISSES the target of ${kB(target)}` : '';
  console.log(`${name}: ${kB(size)}, ${fits ? 'within' : 'OVER'} the limit of ${kB(limit)}${miss}`);
  if (!fits) process.exitCode = 1;
}
