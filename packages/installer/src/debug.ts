// `NODE_DEBUG=joyquery`. Node's modules are not imported, since a bundle may run elsewhere.

import type { Dom } from './dom';

const { process } = globalThis as Partial<typeof globalThis>;

const log = process?.getBuiltinModule?.('node:util').debuglog('joyquery');

export function debug(describe: () => string): void {
  if (log?.enabled) log('%s', describe());
}

/**
 * linkedom does not tell its version, and happy-dom 15 gives 0.0.0. But a library's folder is on the
 * stack while it converts an argument to a string.
 */
function versionOnDisk(document: Document, name: string): string | undefined {
  let stack = '';
  const probe = { toString: () => ((stack ||= new Error().stack!), 'a') };
  document.createElement('a').setAttribute('b', probe as string);
  const { readFileSync } = process!.getBuiltinModule('node:fs');
  const folders = stack.matchAll(/(?:\(|at )([^()\n]*node_modules[\\/][^\\/]+)[\\/]/g);
  for (const [, folder] of folders) {
    try {
      const path = `${folder}/package.json`;
      const manifest = JSON.parse(readFileSync(/^file:/.test(path) ? new URL(path) : path, 'utf8'));
      if (manifest.name === name) return manifest.version;
    } catch {
      // Not a package's folder.
    }
  }
  return undefined;
}

export function describeInstallation({ document, navigator }: Window, dom: Dom): string {
  const version =
    navigator?.userAgent?.match(/(?:jsdom|HappyDOM)\/([1-9]\S+)/)?.[1] ??
    versionOnDisk(document, dom.name) ??
    'of unknown version';
  return `installed on ${dom.name} ${version}; styles are ${dom.servesStyles() ? '' : 'not '}served`;
}
