// Each library runs in a process of its own: jsdom 29 does not load in Jest, and two of them keep
// one set of prototypes for the whole process.

import { runInChild } from '../../../packages/test-kit/child-process.js';

const NO_EVAL = '--disallow-code-generation-from-strings';

test.concurrent.each([
  ['jsdom', 'jsdom', []],
  ['jsdom-26', 'jsdom', []],
  ['happy-dom', 'happy-dom', [NO_EVAL]],
  ['linkedom', 'linkedom', [NO_EVAL]],
  ['linkedom/cached', 'linkedom', []],
])('the built installer serves %s', async (name, host, flags) => {
  const script = new URL('quick.js', import.meta.url);
  const { count, failures } = await runInChild(script, [host, name], ['--expose-gc', ...flags]);
  expect(failures).toEqual({});
  expect(count).toBeGreaterThan(15);
});
