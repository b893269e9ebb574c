import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { test } from 'node:test';
import { fileURLToPath } from 'node:url';

test('the types of records follow from their shapes', () => {
  const tsc = fileURLToPath(import.meta.resolve('typescript/bin/tsc'));
  const options = { cwd: import.meta.dirname, encoding: 'utf8' };
  const { status, stdout } = spawnSync(process.execPath, [tsc], options);
  assert.deepEqual({ status, stdout }, { status: 0, stdout: '' });
});
