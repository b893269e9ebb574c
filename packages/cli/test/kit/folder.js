// A temporary folder in which the built commands are run as a user runs them.

import { spawnSync } from 'node:child_process';
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, dirname, join } from 'node:path';
import { DIST, ROOT } from '../../../test-kit/paths.js';

const COMMANDS = ['joyquery', 'joyquery-compile', 'joyquery-extract'];
export const commandFile = (name) => join(DIST, `node/${name}.mjs`);

const folders = [];
const removeFolders = () => folders.forEach((folder) => fs.rmSync(folder, { recursive: true }));
// The slow checks run outside Jest.
if (globalThis.afterAll) afterAll(removeFolders);
else process.on('exit', removeFolders);

/** It holds `examples/` and `files`, and has joyquery installed. */
export function createFolder(files = {}) {
  const root = fs.mkdtempSync(join(tmpdir(), 'joyquery-cli-'));
  folders.push(root);
  const path = (name) => join(root, name);
  const bin = path('node_modules/.bin');
  fs.mkdirSync(bin, { recursive: true });
  fs.symlinkSync(ROOT, path('node_modules/joyquery'));
  for (const name of COMMANDS) fs.symlinkSync(commandFile(name), join(bin, name));
  fs.cpSync(join(ROOT, 'examples'), path('examples'), { recursive: true });

  function write(name, content) {
    fs.mkdirSync(dirname(path(name)), { recursive: true });
    fs.writeFileSync(path(name), content);
  }
  for (const [name, content] of Object.entries(files)) write(name, content);

  function run(program, args, options) {
    const PATH = [bin, dirname(process.execPath), process.env.PATH].join(delimiter);
    const { status, stdout, stderr, error } = spawnSync(program, args, {
      cwd: root,
      env: { ...process.env, PATH },
      encoding: 'utf8',
      maxBuffer: Infinity,
      // Jest cannot interrupt a synchronous call that hangs.
      timeout: 50_000,
      ...options,
    });
    if (error) throw error;
    return { status, stdout, stderr };
  }
  const node = (args, options) => run(process.execPath, args, options);
  const [query, compile, extract] = COMMANDS.map(
    (name) => (args, options) => node([commandFile(name), ...args], options),
  );

  return {
    path,
    write,
    read: (name) => fs.readFileSync(path(name), 'utf8'),
    list: (name) => fs.readdirSync(path(name)).sort(),
    node,
    query,
    compile,
    extract,
    shell: (script) => run('sh', ['-c', script]),
  };
}

/** The result of a run that went well and had nothing to report. */
export const printed = (stdout) => ({ status: 0, stdout, stderr: '' });

/** The result of a run that printed nothing but an error. */
export const failed = (status, message) => ({
  status,
  stdout: '',
  stderr: expect.stringContaining(message),
});
