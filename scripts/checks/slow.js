// Runs the checks that are too slow for `npm test`, one at a time: npm run check:slow [-- PART_OF_PATH]

import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../build/layout.js';

const folders = readdirSync(join(ROOT, 'packages')).map((name) => join('packages', name, 'test'));

// Node 20's `--test` takes no patterns.
const files = [...folders, 'scripts/checks/extremes']
  .filter((folder) => existsSync(join(ROOT, folder)))
  .flatMap((folder) =>
    readdirSync(join(ROOT, folder), { recursive: true }).map((name) => join(folder, name)),
  )
  .filter((file) => file.endsWith('.check.js') && file.includes(process.argv[2] ?? ''));
if (files.length === 0) throw new Error('Found no check to run.');

const flags = ['--test', '--test-concurrency=1', '--test-reporter=spec'];
const { status } = spawnSync(process.execPath, [...flags, ...files], {
  cwd: ROOT,
  stdio: 'inherit',
});
process.exitCode = status ?? 1;
