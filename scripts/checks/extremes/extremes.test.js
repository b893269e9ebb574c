// Checks that need a process of their own: a small heap, or the garbage collector.

import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { expect, test } from '@jest/globals';

function run(flag, program, argument) {
  const file = fileURLToPath(new URL(`${program}.js`, import.meta.url));
  return JSON.parse(execFileSync(process.execPath, [flag, file, argument], { encoding: 'utf8' }));
}

const inSmallHeap = (name) => run('--max-old-space-size=1024', 'largest', name);

test.each(['deep', 'deep linkedom'])('a tree 100,000 levels %s', (name) => {
  const counts = [99_999, 99_999, 99_999, 0];
  expect(inSmallHeap(name)).toEqual({
    walked: counts,
    indexed: counts,
    streamed: 100_000,
    matches: true,
    closest: true,
  });
});

test('a tree of 1,000,000 elements', () => {
  const counts = [999_999, 500_000];
  expect(inSmallHeap('wide')).toEqual({
    walked: counts,
    indexed: counts,
    streamed: 1_000_000,
    matches: true,
    closest: false,
  });
});

test('the longest selectors', () => {
  expect(inSmallHeap('long selectors')).toEqual([1, 1, 0, 2]);
});

test('the deepest selectors', () => {
  expect(inSmallHeap('deep selectors')).toEqual([140 - 127, 0, 2, 140 - 32, 139]);
});

test('long lists nested in each other get an answer, or a named limit', () => {
  const [eightLevels, deepest] = inSmallHeap('nested long lists');
  expect(eightLevels).toBe(true);
  expect([true, 'SelectorError: the call']).toContain(deepest);
});

test('selectors far past the limits', () => {
  expect(inSmallHeap('past the limits')).toEqual([
    'SelectorError: 1,000,000 characters',
    'SelectorError: 32 levels',
    'SelectorError: 128 compounds',
    'SelectorError: 256 positions',
  ]);
});

test.each(['linkedom', 'jsdom', 'happy-dom', 'domhandler'])(
  'a dropped %s document is collected',
  (host) => {
    expect(run('--expose-gc', 'collected', host)).toEqual([true, true, true, true]);
  },
);

test.each(['linkedom', 'domhandler'])('on %s, even before the script yields', (host) => {
  expect(run('--max-old-space-size=64', 'unyielding', host)).toBe(200 * 5 * 1000);
});
