// Runs the checks that are too slow for `npm test`: npm run check:slow [-- PART_OF_PATH]

import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { SLOW_TESTS } from '../../jest.config.js';
import { ROOT } from '../build/layout.js';

const isWanted = (file) => file.includes(process.argv[2] ?? '');
const folders = readdirSync(join(ROOT, 'packages')).map((name) => join('packages', name, 'test'));

// Node 20's `--test` takes no patterns.
const checks = [...folders, 'scripts/checks/extremes']
  .filter((folder) => existsSync(join(ROOT, folder)))
  .flatMap((folder) =>
    readdirSync(join(ROOT, folder), { recursive: true }).map((name) => join(folder, name)),
  )
  .filter((file) => file.endsWith('.check.js') && isWanted(file));
const tests = SLOW_TESTS.filter(isWanted);
if (checks.length + tests.length === 0) throw new Error('Found no check to run.');

function run(flags, files) {
  if (files.length === 0) return;
  const options = { cwd: ROOT, stdio: 'inherit', env: { ...process.env, SLOW_TESTS: '1' } };
  if (spawnSync(process.execPath, [...flags, ...files], options).status !== 0) process.exitCode = 1;
}

// By path, so that a file which has been moved is an error.
run(['--experimental-vm-modules', 'node_modules/jest/bin/jest.js', '--runTestsByPath'], tests);
run(['--test', '--test-concurrency=1', '--test-reporter=spec'], checks);
