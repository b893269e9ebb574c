import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';

export function conformanceFolder(given) {
  return resolve(given ?? fileURLToPath(new URL('../../../shared/conformance', import.meta.url)));
}

/** The conformance files by name; `null` if the folder is absent. */
export function readFiles(folder) {
  if (!existsSync(folder)) return null;
  const names = readdirSync(folder).filter((name) => name.endsWith('.json'));
  return Object.fromEntries(
    names.map((name) => [
      basename(name, '.json'),
      JSON.parse(readFileSync(join(folder, name), 'utf8')),
    ]),
  );
}

export function selectorsOf(file) {
  return [...new Set(file.documents.flatMap(({ cases }) => cases.map(({ selector }) => selector)))];
}
