// Prints what joyquery costs a page, bundled and minified by esbuild and gzipped. Fails over a
// limit. Where that is above the target, it only keeps a miss from growing.

import { gzipSync } from 'node:zlib';
import { esbuild as inline } from '../../dist/node/inline.mjs';
import { bundleProgram, source } from '../../../packages/test-kit/bundle-program.js';

const PROGRAMS = [
  {
    name: 'The six query functions',
    target: 27_000,
    limit: 30_750,
    options: source(
      "export { closest, compile, joyquery, matches, selectAll, selectOne } from 'joyquery';",
    ),
  },
  {
    name: 'One inlined selector',
    limit: 4_000,
    options: {
      entryPoints: ['scripts/checks/package/programs/one-selector.js'],
      plugins: [inline({ strict: true })],
    },
  },
];

const kB = (bytes) => `${(bytes / 1000).toFixed(2)} kB`;

for (const { name, limit, target = limit, options } of PROGRAMS) {
  const size = gzipSync(await bundleProgram(options), { level: 9 }).length;
  const fits = size <= limit;
  console.log(`${name}: ${kB(size)}, ${fits ? 'within' : 'OVER'} the limit of ${kB(limit)}`);
  if (fits && size > target) console.log(`  It MISSES its target of ${kB(target)}.`);
  if (!fits) process.exitCode = 1;
}
