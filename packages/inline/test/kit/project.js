// A user's project in a temporary folder, with the built package linked into it.

import { spawnSync } from 'node:child_process';
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, dirname, join } from 'node:path';
import { ROOT } from '../../../test-kit/paths.js';

export const NO_EVAL = '--disallow-code-generation-from-strings';
/** A message of the parser's, which shows whether a bundle holds it. */
export const PARSER_MARK = 'The selector must be a string';

const LINKED = ['linkedom', 'esbuild', 'rollup', 'vite', 'webpack'];

/** `afterAll` is the test runner's, and removes the folder. */
export function createProject(files, afterAll) {
  const folder = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), 'joyquery-inline-')));
  afterAll(() => fs.rmSync(folder, { recursive: true }));
  function write(name, text, options) {
    fs.mkdirSync(dirname(join(folder, name)), { recursive: true });
    fs.writeFileSync(join(folder, name), text, options);
  }
  write('package.json', '{ "type": "module" }');
  for (const [name, text] of Object.entries(files)) write(name, text);
  for (const name of ['bundle.js', 'typescript-loader.cjs']) {
    fs.copyFileSync(new URL(name, import.meta.url), join(folder, name));
  }
  const bin = join(folder, 'node_modules/.bin');
  fs.mkdirSync(bin, { recursive: true });
  fs.symlinkSync(ROOT, join(folder, 'node_modules/joyquery'));
  fs.symlinkSync(join(ROOT, 'dist/node/joyquery-compile.mjs'), join(bin, 'joyquery-compile'));
  for (const name of LINKED) {
    fs.symlinkSync(join(ROOT, 'node_modules', name), join(folder, 'node_modules', name));
  }

  /** Gives the standard output, and throws if the command fails. */
  function spawn(command, args, options) {
    // Jest's `NODE_ENV` would make Vite build for development.
    const env = { ...process.env, NODE_ENV: undefined, PATH: bin + delimiter + process.env.PATH };
    const result = spawnSync(command, args, { cwd: folder, encoding: 'utf8', env, ...options });
    if (result.status !== 0) throw new Error(`${command} failed: ${result.stderr}`);
    return result.stdout;
  }
  const node = (...args) => spawn(process.execPath, args);
  return {
    node,
    shell: (line) => spawn(line, [], { shell: true }),
    read: (name) => fs.readFileSync(join(folder, name), 'utf8'),
    /** Runs builds, given by name, in one process. Gives `{ error, warnings }` for each. */
    bundle: (bundler, builds) => JSON.parse(node('bundle.js', bundler, JSON.stringify(builds))),
  };
}
