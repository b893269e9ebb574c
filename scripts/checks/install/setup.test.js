// What `joyquery/setup` takes from the environment.

import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { ROOT } from '../../../packages/test-kit/paths.js';

function setUp(prelude, env) {
  const source = `${prelude}; require('joyquery/setup');
    console.log(globalThis.window?.document.querySelectorAll('[class=1]').length)`;
  const options = { cwd: ROOT, env: { ...process.env, ...env } };
  return promisify(execFile)(process.execPath, ['--eval', source], options).catch((error) => error);
}

const LINKEDOM = "globalThis.window = require('linkedom').parseHTML('<p class=1></p>')";

test('JOYQUERY_FALLBACK turns the fallback on, and NODE_DEBUG says what was installed', async () => {
  const { stdout, stderr } = await setUp(LINKEDOM, {
    JOYQUERY_FALLBACK: '1',
    NODE_DEBUG: 'joyquery',
  });
  expect(stdout).toBe('1\n');
  expect(stderr).toMatch(/^JOYQUERY \d+: installed on linkedom 0\.\d+\.\d+; styles are not served/);
  expect(stderr).toContain("browsers refuse '[class=1]'");
});

test('by default it is strict and silent', async () => {
  const { stderr } = await setUp(LINKEDOM, { JOYQUERY_FALLBACK: '0', NODE_DEBUG: '' });
  expect(stderr).toContain("Failed to execute 'querySelectorAll' (joyquery)");
  expect(stderr).not.toContain('installed on');
});

test('NODE_DEBUG says when there is no window', async () => {
  expect((await setUp('', { NODE_DEBUG: 'joyquery' })).stderr).toContain('nothing installed');
});
