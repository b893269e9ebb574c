// Where the matches of a field come from.

import {
  SelectorError,
  withoutXPathLabel,
  type BoundFunctions,
  type Options,
} from '@joyquery/core';
import { ProgramCache, type LiveProgram } from '@joyquery/runtime/engine';
import { compileXPath, type CompiledXPath } from '@joyquery/xpath';
import { FILTER_NAMES } from '../filters/filters';
import { reasonOf, shownIn } from '../errors';
import { BAR_NEEDS_SPACE } from './suffix';

export interface SelectorSource {
  readonly language: 'selector';
  readonly text: string;
  readonly program: LiveProgram;
  /** The user's pseudo-classes that it names. */
  readonly functions: BoundFunctions | null;
}

interface XPathSource {
  readonly language: 'xpath';
  readonly text: string;
  readonly xpath: CompiledXPath;
}

export type Source =
  { readonly language: 'selector'; readonly text: null } | SelectorSource | XPathSource;

export const CONTEXT: Source = { language: 'selector', text: null };

const cache = /* @__PURE__ */ new ProgramCache('jquery');

export function compileSelector(text: string, options: Options<never>): SelectorSource {
  const program = cache.get(text, options, options.compiler_cache_max ?? undefined);
  const functions = program.bind?.(program, options.functions) ?? null;
  return { language: 'selector', text, program, functions };
}

/** No selector starts like `count(a)` or `text()`. */
const XPATH_CALL = /^\s*[a-z][-a-z]*\(/;

/** The parser knows nothing of fields, so its advice would mislead where one of their forms is misplaced. */
function reasonInField(error: SelectorError): string {
  const { selector, offset } = error;
  // The parser takes a bar for a namespace's, and may fail only after it.
  const bar = /\|\s*(\w+)/.exec(selector.slice(Math.max(0, offset - 1)));
  if (bar !== null && FILTER_NAMES.includes(bar[1])) {
    return selector.trimStart().startsWith(bar[0])
      ? `Expected a selector before the filter; for the context, write ":scope ${selector.trim()}"`
      : `Expected a selector or a filter; ${BAR_NEEDS_SPACE}`;
  }
  if (/^::(text|next-text|attr)\b/.test(selector.slice(offset))) {
    return 'Expected ::text, ::next-text or ::attr(name) once, after the whole selector; a fallback follows "||"';
  }
  const xpathCure = '; in a field, XPath starts with "./" or "xpath="';
  const reason = reasonOf(error).replace(/; for XPath, .*/, '');
  const looksLikeXPath = reason !== reasonOf(error) || XPATH_CALL.test(selector);
  return looksLikeXPath ? reason + xpathCure : reason;
}

export function selectorSource(text: string, options: Options<never>): Source {
  if (text.trim() === ':scope') return CONTEXT;
  try {
    return compileSelector(text, options);
  } catch (error) {
    if (!(error instanceof SelectorError)) throw error;
    throw new SelectorError(reasonInField(error), text, error.offset);
  }
}

/** The first use of the XPath engine loads it. */
export function xpathSource(written: string, { namespaces }: Options<never>): Source {
  const text = withoutXPathLabel(written);
  try {
    const xpath = compileXPath(text, { namespaces, lenient: true });
    xpath.check();
    return { language: 'xpath', text, xpath };
  } catch (error) {
    throw shownIn(written, written.length - text.length, error);
  }
}
