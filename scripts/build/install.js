import { spawnSync } from 'node:child_process';
import { copyFileSync, existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from './layout.js';

const LOCKFILE = join(ROOT, 'pnpm-lock.yaml');
const INSTALLED_LOCKFILE = join(ROOT, 'node_modules/.installed-lockfile');

const INSTALL = [
  'npx --yes pnpm@10 install --frozen-lockfile --prod=false',
  // The build comes next anyway, and no dependency needs its install script.
  '--ignore-scripts',
  '--config.confirm-modules-purge=false --config.update-notifier=false',
].join(' ');

/** Whether some package manager has installed the build tools. */
export const hasBuildTools = () => existsSync(join(ROOT, 'node_modules/esbuild/package.json'));

export const matchesLockfile = () =>
  existsSync(INSTALLED_LOCKFILE) && readFileSync(INSTALLED_LOCKFILE).equals(readFileSync(LOCKFILE));

export function installDependencies() {
  console.error('Installing the dependencies…');
  // Standard input and output belong to the command that is being set up.
  const { status } = spawnSync(INSTALL, { cwd: ROOT, shell: true, stdio: ['ignore', 2, 2] });
  if (status !== 0) {
    console.error(`Set-up failed: ${INSTALL}`);
    process.exit(2);
  }
  copyFileSync(LOCKFILE, INSTALLED_LOCKFILE);
}
