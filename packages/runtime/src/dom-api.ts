import * as support from '@joyquery/support';
import type {
  CompiledSelector,
  Context,
  DefaultElement,
  ElementOf,
  Found,
  Named,
  SelectorFor,
  Options,
  Program,
} from '@joyquery/core';
import { liveProgram } from './live-program';
import { ProgramCache } from './program-cache';

const cache = /* @__PURE__ */ new ProgramCache('css');

/** A node is no subtype of `Context`, and TypeScript prefers the overloads that subtypes fit. */
type AnyContext = Context | { readonly nodeType: number };
type OptionsFor<C> = Options<ElementOf<C>> | null;

function programFor(selector: string, options: Options<never> | null | undefined): Program {
  return cache.get(selector, options, options?.compiler_cache_max ?? undefined);
}

/** As `context.querySelectorAll(selector)`, in an array. */
export function selectAll<E = never>(
  selector: SelectorFor<Named<E>>,
  context?: AnyContext,
  options?: Options<Named<E>> | null,
): Named<E>[];
export function selectAll<C extends Context = undefined, S extends string = string>(
  selector: S,
  context?: C,
  options?: OptionsFor<C>,
): Found<C, S>[];
export function selectAll(
  selector: string,
  context?: Context,
  options?: Options<never> | null,
): object[] {
  return support.selectAll(programFor(selector, options), context, options);
}

/** As `context.querySelector(selector)`. */
export function selectOne<E = never>(
  selector: SelectorFor<Named<E>>,
  context?: AnyContext,
  options?: Options<Named<E>> | null,
): Named<E> | null;
export function selectOne<C extends Context = undefined, S extends string = string>(
  selector: S,
  context?: C,
  options?: OptionsFor<C>,
): Found<C, S> | null;
export function selectOne(
  selector: string,
  context?: Context,
  options?: Options<never> | null,
): object | null {
  return support.selectOne(programFor(selector, options), context, options);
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
export function closest<E = never>(
  selector: SelectorFor<Named<E>>,
  element: object,
  options?: Options<Named<E>> | null,
): Named<E> | null;
export function closest<C extends object, S extends string = string>(
  selector: S,
  element: C,
  options?: OptionsFor<C>,
): Found<C, S> | null;
export function closest(
  selector: string,
  element: object,
  options?: Options<never> | null,
): object | null {
  return support.closest(programFor(selector, options), element, options);
}

/** Compiles once, in the `joyquery` dialect unless told otherwise. Functions are looked up at each use. */
export function compile<E = DefaultElement>(
  selector: string,
  options?: Options<E> | null,
): CompiledSelector {
  const { dialect, namespaces } = options ?? {};
  return support.compiledSelector(
    liveProgram(selector, { dialect, namespaces, defaultDialect: 'joyquery' }, 'generated'),
    options,
  );
}
