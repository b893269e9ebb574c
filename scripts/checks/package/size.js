// Prints what joyquery costs a page, bundled and minified by esbuild and gzipped. The limits are
// alarms against accidents, such as a layer that is no longer shaken out.

import { gzipSync } from 'node:zlib';
import { esbuild as inline } from 'joyquery/inline';
import { bundleProgram, source } from '../../../packages/test-kit/bundle-program.js';

const PROGRAMS = [
  {
    name: 'The six query functions',
    limit: 36_000,
    options: source(
      "export { closest, compile, joyquery, matches, selectAll, selectOne } from 'joyquery';",
    ),
  },
  {
    name: 'One inlined selector',
    limit: 5_000,
    options: {
      entryPoints: ['scripts/checks/package/programs/one-selector.js'],
      plugins: [inline({ strict: true })],
    },
  },
];

const kB = (bytes) => `${(bytes / 1000).toFixed(2)} kB`;

for (const { name, limit, options } of PROGRAMS) {
  const size = gzipSync(await bundleProgram(options), { level: 9 }).length;
  const fits = size <= limit;
  console.log(`${name}: ${kB(size)}, ${fits ? 'within' : 'OVER'} the limit of ${kB(limit)}`);
  if (!fits) process.exitCode = 1;
}
