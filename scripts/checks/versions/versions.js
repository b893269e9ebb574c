// The versions of the hosts to check. Those in `libraries/package.json` are named HOST-VERSION.

import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { HOSTS } from '../../../packages/test-kit/hosts.js';
import { newerNode, NO_NEWER_NODE } from '../../../packages/test-kit/newer-node.js';

const FOLDER = new URL('libraries/', import.meta.url);
const { dependencies } = JSON.parse(readFileSync(new URL('package.json', FOLDER), 'utf8'));

/** The version that the rest of the repository uses. */
export const NEWEST = 'newest';

const nodeFor = (host, version) =>
  host === 'jsdom' && parseInt(version) >= 30 ? newerNode : process.execPath;

const LISTED = Object.keys(HOSTS).flatMap((host) => {
  const installed = Object.keys(dependencies).filter((name) => name.startsWith(`${host}-`));
  const versions = [...installed.map((name) => name.slice(host.length + 1)), NEWEST];
  return versions.map((version) => ({ host, version, node: nodeFor(host, version) }));
});

export const VERSIONS = LISTED.filter(({ node }) => node);

export function installVersions() {
  for (const { host, version } of LISTED.filter(({ node }) => !node)) {
    console.log(`${host} ${version} is left out: ${NO_NEWER_NODE}.`);
  }
  const command =
    'npx --yes pnpm@10 install --frozen-lockfile --ignore-workspace --ignore-scripts ' +
    '--reporter=silent --config.confirm-modules-purge=false';
  const { status } = spawnSync(command, {
    cwd: fileURLToPath(FOLDER),
    shell: true,
    stdio: 'inherit',
  });
  if (status !== 0) throw new Error(`The old versions could not be installed: ${command}`);
}
