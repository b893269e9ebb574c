// Where the matches of a field come from, and the one place where they are sought.

import {
  contextsOf,
  queryUnder,
  SelectorError,
  type Host,
  type Options,
  type Program,
} from '@joyquery/core';
import { ProgramCache } from '@joyquery/runtime/engine';
import { selectAll, selectOne } from '@joyquery/support';
import { FILTER_NAMES } from '../filters/filters';
import { reasonOf } from './errors';
import { BAR_NEEDS_SPACE } from './suffix';

export type Source =
  | { readonly language: 'selector'; readonly text: null }
  | { readonly language: 'selector'; readonly text: string; readonly program: Program };

export const CONTEXT: Source = { language: 'selector', text: null };

const cache = /* @__PURE__ */ new ProgramCache('jquery');

export function programOf(selector: string, options: Options<never>): Program {
  const program = cache.get(selector, options, options.compiler_cache_max ?? undefined);
  program.bind?.(program, options.functions);
  return program;
}

/** The parser knows nothing of fields, so its advice would mislead where one of their forms is misplaced. */
function reasonInField(error: SelectorError): string {
  const { selector, offset } = error;
  const afterBar = /\|\s*(\w+)/.exec(selector.slice(offset))?.[1];
  if (FILTER_NAMES.includes(afterBar!))
    return `Expected a selector or a filter; ${BAR_NEEDS_SPACE}`;
  return /^::(text|next-text|attr)\b/.test(selector.slice(offset))
    ? 'Expected ::text, ::next-text or ::attr(name) once, after the whole selector; a fallback follows "||"'
    : reasonOf(error);
}

export function selectorSource(text: string, options: Options<never>): Source {
  if (text.trim() === ':scope') return CONTEXT;
  try {
    return { language: 'selector', text, program: programOf(text, options) };
  } catch (error) {
    if (!(error instanceof SelectorError)) throw error;
    throw new SelectorError(reasonInField(error), text, error.offset);
  }
}

/** Runs sources on one tree. A context is a node or an array of nodes. */
export class Finder {
  constructor(
    private readonly host: Host<unknown>,
    private readonly options: Options<never>,
  ) {}

  first(source: Source, context: object): object | null {
    if (source.text === null) return this.scopesOf(context)[0] ?? null;
    return selectOne(source.program, context, this.options);
  }

  all(source: Source, context: object): object[] {
    if (source.text === null) return this.scopesOf(context);
    return selectAll(source.program, context, this.options);
  }

  /** What `:scope` stands for: the context's elements, or a document's root. */
  private scopesOf(context: object): object[] {
    const { host } = this;
    return contextsOf(context)
      .map((node) => queryUnder(host, host.unwrap(node), null).scope)
      .filter((scope) => scope !== null)
      .map(host.wrap);
  }
}
