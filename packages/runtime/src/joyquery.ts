import type {
  CallSettings,
  Context,
  ElementOf,
  Found,
  Functions,
  FunctionSource,
  ResultIterator,
  Settings,
} from '@joyquery/core';
import { globals, iterate } from '@joyquery/support';
import { ProgramCache, type Cache } from './program-cache';
import { warnOnce } from './warn-once';

export interface Joyquery {
  /** Searches `context` for `selector`, as lazily as the selector allows. */
  <C extends Context = undefined, S extends string = string>(
    selector: S,
    context?: C,
    functions?: FunctionSource<ElementOf<C>>,
    override_settings?: CallSettings | null,
  ): ResultIterator<Found<C, S>>;
  SETTINGS: Settings;
  FUNCTIONS: Functions;
  readonly cache: Cache;
}

const OPTION_NAMES = 'dialect namespaces xml emulate auto_index compiler_cache_max functions'.split(
  ' ',
);

/** The other functions take their options third, so it is an easy slip. */
function warnOfSettings(functions: Record<string, unknown>): void {
  const isSetting = (name: string): boolean =>
    functions[name] !== undefined && typeof functions[name] !== 'function';
  const name = functions.constructor?.name === 'Object' && OPTION_NAMES.find(isSetting);
  if (!name) return;
  warnOnce(
    `joyquery: "${name}" is ignored among the functions. Write joyquery(selector, context, functions, settings), with null for no functions.`,
  );
}

function create(): Joyquery {
  const cache = new ProgramCache('joyquery');
  function joyquery(
    selector: string,
    context?: Context,
    functions?: FunctionSource<never>,
    settings?: CallSettings | null,
  ): unknown {
    if (functions) warnOfSettings(functions as Record<string, unknown>);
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
