import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { DIST, ROOT } from './paths.js';

const { bin } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));

/** Inside the package, so that a module there finds `joyquery/support` by name. */
export const precompiledPath = (name) => join(DIST, 'scratch', `${name}.mjs`);

/** Runs `joyquery-compile`. The module exports `selector0`, `selector1` and so on. */
export function precompile(name, selectors, dialect) {
  const output = precompiledPath(name);
  const input = JSON.stringify(
    Object.fromEntries(selectors.map((text, place) => [`selector${place}`, text])),
  );
  const args = [join(ROOT, bin['joyquery-compile']), '-i', '-', '--dialect', dialect, '-o', output];
  execFileSync(process.execPath, args, { input, stdio: 'pipe' });
}
