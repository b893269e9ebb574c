import * as support from '@joyquery/support';
import type {
  CompiledSelector,
  Context,
  DefaultElement,
  ElementOf,
  Options,
  Program,
} from '@joyquery/core';
import { liveProgram } from './live-program';
import { ProgramCache } from './program-cache';

const cache = /* @__PURE__ */ new ProgramCache('css');

type OptionsFor<C> = Options<ElementOf<C>> | null;

function programFor(selector: string, options: Options<never> | null | undefined): Program {
  return cache.get(selector, options, options?.compiler_cache_max ?? undefined);
}

/** As `context.querySelectorAll(selector)`, in an array. */
export function selectAll<C extends Context = undefined>(
  selector: string,
  context?: C,
  options?: OptionsFor<C>,
): ElementOf<C>[] {
  return support.selectAll(programFor(selector, options), context, options) as ElementOf<C>[];
}

/** As `context.querySelector(selector)`. */
export function selectOne<C extends Context = undefined>(
  selector: string,
  context?: C,
  options?: OptionsFor<C>,
): ElementOf<C> | null {
  return support.selectOne(programFor(selector, options), context, options) as ElementOf<C> | null;
}

/** Whether the element matches `:is(selector)`. */
export function matches<C extends object>(
  selector: string,
  element: C,
  options?: OptionsFor<C>,
): boolean {
  return support.matches(programFor(selector, options), element, options);
}

/** The element itself or its nearest ancestor that matches. */
export function closest<C extends object>(
  selector: string,
  element: C,
  options?: OptionsFor<C>,
): ElementOf<C> | null {
  return support.closest(programFor(selector, options), element, options) as ElementOf<C> | null;
}

/** Compiles once, in the `joyquery` dialect unless told otherwise. Functions are looked up at each use. */
export function compile<E = DefaultElement>(
  selector: string,
  options?: Options<E> | null,
): CompiledSelector {
  const { dialect, namespaces } = options ?? {};
  return support.compiledSelector(
    liveProgram(selector, { dialect, namespaces, defaultDialect: 'joyquery' }, true),
    options,
  );
}
