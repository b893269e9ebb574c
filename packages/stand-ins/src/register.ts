// `joyquery/register`: makes `import` and `require` of css-select and cheerio-select load their
// stand-ins. It is built as CommonJS, in the folder that holds them.

import Module from 'node:module';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { hasStandIn, isReplaced } from './redirect/replaced';

interface Loader {
  _resolveFilename(request: string, parent: Module | undefined, ...rest: unknown[]): string;
  /** From Node 22.15. */
  registerHooks?(hooks: { resolve: Resolve }): void;
}
type Context = { conditions?: Iterable<string>; parentURL?: string };
type Resolve = (specifier: string, context: Context, next: Next) => object;
type Next = (specifier: string, context: Context) => { url: string };

const loader = Module as unknown as Loader;
const urlOf = (file: string): string => pathToFileURL(join(__dirname, file)).href;

/** A stand-in also serves where its package is not installed. */
function ifResolved<T>(resolve: () => T): T | undefined {
  try {
    return resolve();
  } catch {
    return undefined;
  }
}

// Before Node 22.15 there is no public hook for `require`, and later ones can miss `require.resolve`.
const resolveFilename = loader._resolveFilename;
loader._resolveFilename = function (request, parent, ...rest) {
  const resolve = (wanted = request) => resolveFilename.call(this, wanted, parent, ...rest);
  const replaces =
    hasStandIn(request) && isReplaced(request, ifResolved(resolve), parent?.filename);
  return resolve(replaces ? join(__dirname, `${request}.cjs`) : request);
};

const resolveImport: Resolve = (specifier, context, next) => {
  const isImport = ![...(context.conditions ?? [])].includes('require');
  if (!isImport || !hasStandIn(specifier)) return next(specifier, context);
  const original = ifResolved(() => next(specifier, context));
  return isReplaced(specifier, original?.url, context.parentURL)
    ? { url: urlOf(`${specifier}.mjs`), shortCircuit: true }
    : original!;
};

if (loader.registerHooks) loader.registerHooks({ resolve: resolveImport });
else Module.register(urlOf('register-hooks.mjs'));
