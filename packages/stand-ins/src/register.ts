// `joyquery/register`: makes `import` and `require` of css-select and cheerio-select load their
// stand-ins. It is built as CommonJS, in the folder that holds them.

import Module from 'node:module';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { isReplaced } from './redirect/stand-ins';

interface Loader {
  _resolveFilename(request: string, ...rest: unknown[]): string;
  /** From Node 22.15. */
  registerHooks?(hooks: { resolve: Resolve }): void;
}
type Context = { conditions?: Iterable<string> };
type Resolve = (specifier: string, context: Context, next: Next) => unknown;
type Next = (specifier: string, context: Context) => unknown;

const loader = Module as unknown as Loader;
const urlOf = (file: string): string => pathToFileURL(join(__dirname, file)).href;

// Before Node 22.15 there is no public hook for `require`, and later ones can miss `require.resolve`.
const resolveFilename = loader._resolveFilename;
loader._resolveFilename = function (request, ...rest) {
  const redirected = isReplaced(request) ? join(__dirname, `${request}.cjs`) : request;
  return resolveFilename.call(this, redirected, ...rest);
};

if (loader.registerHooks) {
  loader.registerHooks({
    resolve: (specifier, context, next) =>
      isReplaced(specifier) && ![...(context.conditions ?? [])].includes('require')
        ? { url: urlOf(`${specifier}.mjs`), shortCircuit: true }
        : next(specifier, context),
  });
} else {
  Module.register(urlOf('register-hooks.mjs'));
}
