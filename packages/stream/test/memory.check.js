// The input is several times the heap, and the chunks, which lie outside the heap, are counted too.

import { execFileSync } from 'node:child_process';
import { test } from 'node:test';
import { fileURLToPath } from 'node:url';
import { expect } from 'expect';

const SCENARIOS = fileURLToPath(new URL('kit/memory-scenarios.js', import.meta.url));
const MAX_LIVE_MEGABYTES = 20;

for (const [name, expected] of Object.entries({
  'dropped matches': { count: 49_950, kept: 0 },
  'kept matches': { count: 100_000, kept: 1000 },
  'kept parts of records': { count: 100_000, kept: 1000 },
  'kept records': { count: 100_000, kept: 1000 },
  'a slow consumer of gzip': { count: 100_000, kept: 0 },
  'an abort': { count: 40_050, kept: 0, error: 'stop' },
  'a source that fails': { count: 100_000, kept: 0, error: 'lost' },
})) {
  test(`memory stays small with ${name}`, () => {
    const args = ['--expose-gc', '--max-old-space-size=32', SCENARIOS, name];
    const { peak, ...result } = JSON.parse(execFileSync(process.execPath, args));
    expect(result).toEqual(expected);
    expect(peak).toBeLessThan(MAX_LIVE_MEGABYTES);
  });
}
