// The way from a public jsdom node to its implementation object. It imports nothing, so that the
// installer can use it before it has loaded the engine.

/** Gives `null` or `undefined` for what is no node of this copy of jsdom. */
export type Unwrap<Impl> = (node: object) => Impl;

interface LoadedModule<Impl> {
  readonly exports?: { readonly implForWrapper?: Unwrap<Impl> };
}

type ModuleSystem<Impl> = { readonly _cache?: Record<string, LoadedModule<Impl>> };

const BINDINGS_FILE = /\bidl[\\/](utils|webidl2js-api)\.js$/;

/** Goes by the generated source of a method. Only a window's own document has a user agent. */
export const isJsdom = (document: Document): boolean =>
  /esValue|\$impl/.test(String(document.createComment));

/** A bundled jsdom is not among Node's modules. */
function fromLoadedBindings<Impl>(document: Document): Unwrap<Impl> | undefined {
  const { process } = globalThis as { process?: { getBuiltinModule?(name: string): unknown } };
  const modules = (process?.getBuiltinModule?.('module') as ModuleSystem<Impl> | undefined)?._cache;
  return Object.entries(modules ?? {})
    .filter(([path]) => BINDINGS_FILE.test(path))
    .map(([, { exports }]) => exports?.implForWrapper)
    .find((implForWrapper) => implForWrapper?.(document));
}

/** The link is a symbol, or from version 30.1 a private field that jsdom's bindings read. */
export function unwrapperFor<Impl>(document: Document): Unwrap<Impl> | undefined {
  const IMPL = Object.getOwnPropertySymbols(document).find(
    ({ description }) => description === 'impl',
  );
  if (IMPL) return bySymbol(IMPL);
  return isJsdom(document) ? fromLoadedBindings(document) : undefined;
}

/** Apart from its caller, whose closures would keep the document alive. */
function bySymbol<Impl>(IMPL: symbol): Unwrap<Impl> {
  return (node) => (node as Record<symbol, Impl>)[IMPL];
}
