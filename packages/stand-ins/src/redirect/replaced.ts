// Which requests get a stand-in. Each stand-in is built to a file with its package's name.

import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { debuglog } from 'node:util';

/** The major versions whose API and answers the stand-ins have. */
const OFFERED = new Map([
  ['css-select', [6, 7]],
  ['cheerio-select', [2]],
]);

interface Manifest {
  readonly name?: string;
  readonly version?: string;
}

const debug = debuglog('joyquery');

/** `location` is a path or a URL. A `package.json` without a name only sets a folder's module type. */
function packageAt(location: string | null | undefined): Manifest | undefined {
  if (!location) return undefined;
  const path = location.startsWith('file:') ? fileURLToPath(location) : location;
  for (let folder = path; folder !== (folder = dirname(folder));) {
    const file = join(folder, 'package.json');
    const manifest: Manifest = existsSync(file) ? JSON.parse(readFileSync(file, 'utf8')) : {};
    if (manifest.name) return manifest;
  }
  return undefined;
}

export const hasStandIn = (specifier: string): boolean => OFFERED.has(specifier);

/** `original` is what the request would load, if anything, and `importer` the file that makes it. */
export function isReplaced(
  specifier: string,
  original: string | undefined,
  importer: string | null | undefined,
): boolean {
  const { name, version = '' } = packageAt(original) ?? {};
  const isOffered = name === specifier && OFFERED.get(specifier)!.includes(parseInt(version));
  // A cheerio-select that was left alone passes parsed tokens, which only the original takes.
  const passesTokens = /[\\/]node_modules[\\/]cheerio-select[^\\/]*[\\/](?!node_modules)/.test(
    importer ?? '',
  );
  const replaces = original === undefined || (isOffered && !passesTokens);
  debug('%s %s', replaces ? 'replaced' : 'left alone', `${specifier} ${version}`.trim());
  return replaces;
}
