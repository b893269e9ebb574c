import { mkdirSync, readdirSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, posix } from 'node:path';
import { DIST } from './layout.js';

const UNFINISHED = '.unfinished';

function replaceFile(path, text) {
  const temporary = `${path}.${process.pid}${UNFINISHED}`;
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(temporary, text, { mode: text.startsWith('#!') ? 0o755 : 0o644 });
  renameSync(temporary, path);
}

const isChunk = (name) => /-[A-Z0-9]{8}\./.test(name);

/**
 * Makes the folders of `files` hold them and nothing else. Another process may be reading, so each
 * file is replaced whole, new chunks come before what imports them, and old ones go last.
 */
export function writeToDist(files) {
  const names = Object.keys(files).sort((a, b) => isChunk(b) - isChunk(a));
  for (const name of names) replaceFile(join(DIST, name), files[name]);
  for (const folder of new Set(names.map((name) => posix.dirname(name)))) {
    for (const file of readdirSync(join(DIST, folder))) {
      const name = `${folder}/${file}`;
      if (!(name in files) && !name.endsWith(UNFINISHED)) rmSync(join(DIST, name), { force: true });
    }
  }
}
