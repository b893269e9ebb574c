// Runs a selector on a tree.

import { createQuery, entriesOf, firstOf, type Host, type Query } from '@joyquery/core';
import { ARRAY_CONTEXT, contextSettings, optionSettings } from './lower/settings';
import type { Selector, Variant } from './selector';
import { adapterHost, type Roots } from './tree/adapter-host';
import { Call, switchTo } from './tree/call';
import { domhandlerAdapter } from './tree/domhandler-adapter';
import { domhandlerHost } from './tree/domhandler-host';
import type { AnyAdapter, AnyOptions, CompiledQuery, TreeNode } from './types';

const NO_CONTEXT: readonly TreeNode[] = [];
const NO_HINT = {};

export const adapterOf = (options: AnyOptions): AnyAdapter => options.adapter ?? domhandlerAdapter;

/** A selector with its options and context. Each use is one query, which reads the tree anew. */
export class Matcher {
  readonly adapter: AnyAdapter;
  private readonly context: readonly TreeNode[];
  private readonly variant: Variant;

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
    this.variant = selector.variantFor(settings, options.pseudos);
  }

  get reachesSiblings(): boolean {
    return this.variant.reachesSiblings;
  }

  matches(element: TreeNode): boolean {
    const { code, host } = this.variant;
    if (code === null) return false;
    const outer = this.begin();
    try {
      return Boolean(entriesOf(code, host).matches(element, this.queryOf(null)));
    } finally {
      switchTo(outer);
    }
  }

  /** The first `limit` of `elements` that match. */
  filter(elements: readonly TreeNode[], limit = Infinity): TreeNode[] {
    const { code, host } = this.variant;
    const found: TreeNode[] = [];
    if (code === null) return found;
    const outer = this.begin();
    try {
      const { matches } = entriesOf(code, host);
      const query = this.queryOf(null);
      for (let place = 0; place < elements.length && found.length < limit; place++) {
        if (matches(elements[place], query)) found.push(elements[place]);
      }
      return found;
    } finally {
      switchTo(outer);
    }
  }

  /** The first `limit` matches in document order, and at least one if there is one. */
  search(roots: Roots, limit: number): TreeNode[] {
    const { code, host } = this.variant;
    if (code === null) return [];
    const outer = this.begin();
    try {
      const entries = entriesOf(code, host);
      const query = this.queryOf(roots);
      if (limit === Infinity) return entries.all(query);
      if (limit <= 1) return firstOf(entries, query);
      return host.collect(query, roots, NO_HINT, entries.matches, limit);
    } finally {
      switchTo(outer);
    }
  }

  private begin(): Call {
    return switchTo(new Call(this.adapter, this.options, this.context, this.variant.checks));
  }

  private queryOf(roots: Roots | null): Query<TreeNode> {
    return createQuery(this.variant.host, roots, null, this.context[0] ?? null, null);
  }
}

/** As `Matcher.search`, for a query that is a function of the user's. */
export function searchByPredicate(
  predicate: CompiledQuery<TreeNode>,
  roots: Roots,
  options: AnyOptions,
  limit: number,
): TreeNode[] {
  const host: Host<TreeNode> = options.adapter ? adapterHost : domhandlerHost;
  const outer = switchTo(new Call(adapterOf(options), options, NO_CONTEXT, new Map()));
  try {
    const query = createQuery(host, roots, null, null, null);
    return host.collect(query, roots, NO_HINT, (element) => predicate(element), limit);
  } finally {
    switchTo(outer);
  }
}
