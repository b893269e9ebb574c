// Runs a selector on a tree.

import { createQuery, entriesOf, firstOf, type Entries, type Query } from '@joyquery/core';
import { ARRAY_CONTEXT, contextSettings, optionSettings } from './lower/settings';
import type { Compiled, Selector } from './selector';
import { domhandlerAdapter } from './tree/domhandler-adapter';
import { adapterHost, domhandlerHost } from './tree/hosts';
import { Invocation, switchTo } from './tree/invocation';
import type { Roots } from './tree/walk';
import type { AnyAdapter, AnyOptions, CompiledQuery, TreeNode } from './types';

const NO_CONTEXT: readonly TreeNode[] = [];

export const adapterOf = (options: AnyOptions): AnyAdapter => options.adapter ?? domhandlerAdapter;

/** A selector with its options and context. Each use is one query, which reads the tree anew. */
export class Matcher {
  readonly adapter: AnyAdapter;
  private readonly context: readonly TreeNode[];
  private readonly compiled: Compiled;

  /** `place` is the context if the options name none. */
  constructor(
    selector: Selector,
    private readonly options: AnyOptions,
    place?: TreeNode,
  ) {
    const context = options.context ?? place;
    const isArray = Array.isArray(context);
    let settings = optionSettings(options) | (isArray ? ARRAY_CONTEXT : 0);
    this.adapter = adapterOf(options);
    this.context = isArray ? context : context ? [context] : NO_CONTEXT;
    if (context) settings |= contextSettings(this.context, this.adapter);
    this.compiled = selector.compiledFor(settings, options.pseudos);
  }

  get reachesSiblings(): boolean {
    return this.compiled.reachesSiblings;
  }

  matches(element: TreeNode): boolean {
    return this.run(null, ({ matches }, query) => Boolean(matches(element, query)));
  }

  /** The first `limit` of `elements` that match. */
  filter(elements: readonly TreeNode[], limit = Infinity): TreeNode[] {
    return this.run(null, ({ matches }, query) => {
      const found: TreeNode[] = [];
      for (let place = 0; place < elements.length && found.length < limit; place++) {
        if (matches(elements[place], query)) found.push(elements[place]);
      }
      return found;
    });
  }

  /** The first `limit` matches in document order, and at least one if there is one. */
  search(roots: Roots, limit: number): TreeNode[] {
    if (this.compiled.matchesNothing) return [];
    return this.run(roots, (entries, query) => {
      if (limit === Infinity) return entries.all(query);
      if (limit <= 1) return firstOf(entries, query);
      return query.host.collect(query, roots, {}, entries.matches, limit);
    });
  }

  private run<T>(
    roots: Roots | null,
    use: (entries: Entries<TreeNode>, query: Query<TreeNode>) => T,
  ): T {
    const { program, host } = this.compiled;
    const outer = switchTo(new Invocation(this.adapter, this.options, this.context));
    try {
      const query = createQuery(host, roots, null, this.context[0] ?? null, null);
      return use(entriesOf(program, host), query);
    } finally {
      switchTo(outer);
    }
  }
}

/** As `Matcher.search`, for a query that is a function of the user's. */
export function searchByPredicate(
  predicate: CompiledQuery<TreeNode>,
  roots: Roots,
  options: AnyOptions,
  limit: number,
): TreeNode[] {
  const host = options.adapter ? adapterHost : domhandlerHost;
  const outer = switchTo(new Invocation(adapterOf(options), options, NO_CONTEXT));
  try {
    const query = createQuery(host, roots, null, null, null);
    return host.collect(query, roots, {}, (element) => predicate(element), limit);
  } finally {
    switchTo(outer);
  }
}
