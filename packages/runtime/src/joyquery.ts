import type {
  CallSettings,
  Context,
  ElementOf,
  Functions,
  FunctionSource,
  ResultIterator,
  Settings,
} from '@joyquery/core';
import { globals, iterate } from '@joyquery/support';
import { ProgramCache, type Cache } from './program-cache';

export interface Joyquery {
  /** Searches `context` for `selector`, as lazily as the selector allows. */
  <C extends Context = undefined>(
    selector: string,
    context?: C,
    functions?: FunctionSource<ElementOf<C>>,
    override_settings?: CallSettings | null,
  ): ResultIterator<ElementOf<C>>;
  SETTINGS: Settings;
  FUNCTIONS: Functions;
  readonly cache: Cache;
}

function create(): Joyquery {
  const cache = new ProgramCache('joyquery');
  function joyquery(
    selector: string,
    context?: Context,
    functions?: FunctionSource<never>,
    settings?: CallSettings | null,
  ): unknown {
    const bound = settings?.compiler_cache_max ?? globals.SETTINGS.compiler_cache_max ?? 4;
    return iterate(cache.get(selector, settings, bound), context, functions, settings);
  }
  // Accessors, so that precompiled code sees an object that is assigned whole.
  const shared = (key: keyof typeof globals): PropertyDescriptor => ({
    enumerable: true,
    get: () => globals[key],
    set: (value: never) => (globals[key] = value),
  });
  return Object.defineProperties(joyquery, {
    SETTINGS: shared('SETTINGS'),
    FUNCTIONS: shared('FUNCTIONS'),
    cache: { enumerable: true, value: cache },
  }) as Joyquery;
}

export const joyquery: Joyquery = /* @__PURE__ */ create();
