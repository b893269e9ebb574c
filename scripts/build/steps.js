// Runs a step of the build only if its inputs have changed. A step is the module here that is named
// after a folder of `dist`. It is loaded only then, so a check costs next to nothing.

import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { DIST, ROOT } from './layout.js';
import { writeToDist } from './write.js';

export const CODE_STEPS = ['node', 'esm', 'browser'];

function inputFiles() {
  const sources = readdirSync(join(ROOT, 'packages')).map((name) => `packages/${name}/src`);
  const filesIn = (folder) =>
    readdirSync(join(ROOT, folder), { recursive: true }).map((name) => join(folder, name));
  const folders = [...sources, 'scripts/build'].filter((folder) => existsSync(join(ROOT, folder)));
  return ['package.json', 'pnpm-lock.yaml', 'tsconfig.base.json', ...folders.flatMap(filesIn)];
}

function fingerprintOfInputs() {
  const hash = createHash('sha1');
  for (const file of inputFiles().sort()) {
    const stats = statSync(join(ROOT, file), { throwIfNoEntry: false });
    if (stats?.isFile()) hash.update(`${file} ${stats.size} ${stats.mtimeMs}\n`);
  }
  return hash.digest('hex');
}

function isFresh(stampFile, fingerprint) {
  if (!existsSync(stampFile)) return false;
  const [stamped, ...outputs] = readFileSync(stampFile, 'utf8').split('\n');
  return stamped === fingerprint && outputs.every((name) => existsSync(join(DIST, name)));
}

async function buildIfStale(step, fingerprint) {
  const stampFile = join(DIST, `${step}.stamp`);
  if (isFresh(stampFile, fingerprint)) return;
  console.error(`Building dist/${step}…`);
  const { build } = await import(`./${step}.js`);
  const files = await build();
  writeToDist(files);
  writeFileSync(stampFile, [fingerprint, ...Object.keys(files)].join('\n'));
}

export async function bringUpToDate(steps) {
  const fingerprint = fingerprintOfInputs();
  for (const step of steps) await buildIfStale(step, fingerprint);
}
