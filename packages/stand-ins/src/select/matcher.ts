// Runs a selector on a tree.

import { createQuery, type Query } from '@joyquery/core';
import { ARRAY_CONTEXT, contextSettings, optionSettings } from './lower/settings';
import type { Selector, Variant } from './selector';
import { Call, switchTo, type Check } from './tree/call';
import { domhandlerAdapter } from './tree/domhandler-adapter';
import { adapterHost, domhandlerHost } from './tree/hosts';
import type { Roots } from './tree/walk';
import type { AnyAdapter, AnyOptions, CompiledQuery, TreeNode } from './types';

const NO_CONTEXT: readonly TreeNode[] = [];
const NO_HINT = {};

const always = (): boolean => true;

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
    const { variant } = this;
    const { key } = variant;
    if (variant.matchesNothing || (key && !key.test(element, this.adapter))) return false;
    if (key?.isEnough) return true;
    const outer = this.begin();
    try {
      return Boolean(variant.entries().matches(element, this.queryOf(null)));
    } finally {
      switchTo(outer);
    }
  }

  /** The first `limit` of `elements` that match. */
  filter(elements: readonly TreeNode[], limit = Infinity): TreeNode[] {
    if (elements.length === 1) return this.matches(elements[0]) ? [elements[0]] : [];
    const found: TreeNode[] = [];
    const outer = this.begin();
    try {
      const { key } = this.variant;
      const test = this.testAfterKey();
      const query = this.queryOf(null);
      for (let place = 0; place < elements.length && found.length < limit; place++) {
        const element = elements[place];
        if ((!key || key.test(element, this.adapter)) && test(element, query)) found.push(element);
      }
      return found;
    } finally {
      switchTo(outer);
    }
  }

  /** The first `limit` matches in document order, and at least one if there is one. */
  search(roots: Roots, limit: number): TreeNode[] {
    const { variant } = this;
    if (variant.matchesNothing) return [];
    const outer = this.begin();
    try {
      const query = this.queryOf(roots);
      if (variant.key === null && limit === Infinity) return variant.entries().all(query);
      return query.host.collect(query, roots, variant.key ?? NO_HINT, this.testAfterKey(), limit);
    } finally {
      switchTo(outer);
    }
  }

  /** For the elements that have the key. Nothing is planned until one is worth it. */
  private testAfterKey(): Check {
    const { variant } = this;
    if (variant.key?.isEnough) return always;
    let matches: Check | undefined;
    return (element, query) => {
      if (matches === undefined && !variant.isWorthPlanning(element, query)) return false;
      return (matches ??= variant.entries().matches)(element, query);
    };
  }

  private begin(): Call {
    const { checks } = this.variant.lowering;
    return switchTo(new Call(this.adapter, this.options, this.context, checks));
  }

  private queryOf(roots: Roots | null): Query<TreeNode> {
    return createQuery(this.variant.lowering.host, roots, null, this.context[0] ?? null, null);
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
  const outer = switchTo(new Call(adapterOf(options), options, NO_CONTEXT, new Map()));
  try {
    const query = createQuery(host, roots, null, null, null);
    return host.collect(query, roots, NO_HINT, (element) => predicate(element), limit);
  } finally {
    switchTo(outer);
  }
}
