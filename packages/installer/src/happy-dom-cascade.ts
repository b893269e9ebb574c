// happy-dom's cascade calls a matcher that cannot be reached from a window. But that looks in a cache
// on the element first, so the cache can answer for the rules that do not apply. The few that do are
// left to happy-dom, which also works out their specificity.

import type { RuleMatcher } from '@joyquery/runtime/engine';
import { symbolOf, type Internals } from './dom';
import { loadEngine } from './load-engine';
import { override, undoAll, unwrapped, type Member, type Undo } from './override';
import { isScopedToRoot, withRootForScope } from './sheet-scope';

const NO_MATCH = { result: { match: null } };

/** What the caches of one window share. */
interface Filter {
  /** Off once undone, and during a match, since the engine's `:hover` comes through here too. */
  isOn: boolean;
  /** happy-dom's own `matches`, which leaves its verdict in the cache. */
  readonly ownMatches: Member;
}

class FilteredCache extends Map<string, unknown> {
  private readonly rules = loadEngine().placelessStyleRules;
  private readonly matcher: RuleMatcher;

  constructor(
    readonly filter: Filter,
    private readonly element: Element,
  ) {
    // When an element changes, happy-dom drops its cache, unless that is empty.
    super([['', {}]]);
    this.matcher = this.rules.matcherFor(element);
  }

  override get(selector: string): unknown {
    const { filter } = this;
    if (!filter.isOn) return super.get(selector);
    filter.isOn = false;
    try {
      const applies = this.matcher.matches(selector);
      if (this.rules.get(selector).form === 'uses-scope') return this.getWithScope(selector);
      return applies === false ? NO_MATCH : super.get(selector);
    } finally {
      filter.isOn = true;
    }
  }

  private getWithScope(selector: string): unknown {
    if (!isScopedToRoot(selector, this.element)) return super.get(selector);
    if (!this.matcher.matches(selector)) return NO_MATCH;
    const rewritten = withRootForScope(selector);
    try {
      this.filter.ownMatches.call(this.element, rewritten);
    } catch {
      // happy-dom's cascade passes over a rule that it cannot read.
    }
    return super.get(rewritten) ?? NO_MATCH;
  }
}

export function hasMatchCache(document: Internals): boolean {
  return Boolean(document[symbolOf(document, 'cache')!]?.matches?.get);
}

export function serveHappyDomCascade(window: Window): Undo {
  if (!hasMatchCache(window.document)) return () => {};
  const CACHE = symbolOf(window.document, 'cache')!;
  const original = window.getComputedStyle;
  const { matches } = window.document.createElement('a');
  const filter = { isOn: true, ownMatches: unwrapped(matches) };

  function getComputedStyle(...args: Parameters<typeof original>): CSSStyleDeclaration {
    // Styles are inherited, so the ancestors are matched too.
    let element: Internals | null = args[0];
    for (; filter.isOn && element?.[CACHE]; element = element.parentElement) {
      const cache: Internals = element[CACHE];
      if (cache.matches.filter === filter) continue;
      cache.matches = new FilteredCache(filter, element as Element);
    }
    return original.apply(window, args);
  }

  return undoAll([
    override(window, 'getComputedStyle', { value: getComputedStyle }),
    () => (filter.isOn = false),
  ]);
}
