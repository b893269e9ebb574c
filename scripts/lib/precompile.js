import { execFileSync } from 'node:child_process';
import { mkdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const root = fileURLToPath(new URL('../..', import.meta.url));
const { bin } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));

/** Inside the package, so that a module there finds `joyquery/support` by name. */
export const precompiledPath = (name) => join(root, 'dist', 'scratch', `${name}.mjs`);

/** Runs `joyquery-compile`. The module exports `selector0`, `selector1` and so on. */
export function precompile(name, selectors, dialect) {
  mkdirSync(join(precompiledPath(name), '..'), { recursive: true });
  const input = JSON.stringify(
    Object.fromEntries(selectors.map((text, place) => [`selector${place}`, text])),
  );
  const args = [
    join(root, bin['joyquery-compile']),
    '-i',
    '-',
    '--dialect',
    dialect,
    '-o',
    precompiledPath(name),
  ];
  execFileSync(process.execPath, args, { input, stdio: 'pipe' });
}
