// happy-dom's cascade calls a matcher that cannot be reached from a window. But that looks in a cache
// on the element first, so the cache can answer for the rules that do not apply. The few that do are
// left to happy-dom, which also works out their specificity.

import type { RuleMatcher } from '@joyquery/runtime/engine';
import { symbolOf, type Internals } from './dom';
import { loadEngine } from './load-engine';
import { override, undoAll, type Undo } from './override';

const NO_MATCH = { result: { match: null } };

/** What the caches of one window share. */
interface Filter {
  /** Off once undone, and during a match, since the engine's `:hover` comes through here too. */
  isOn: boolean;
}

class FilteredCache extends Map<string, unknown> {
  constructor(
    readonly filter: Filter,
    private readonly matcher: RuleMatcher,
  ) {
    // When an element changes, happy-dom drops its cache, unless that is empty.
    super([['', {}]]);
  }

  override get(selector: string): unknown {
    const { filter } = this;
    if (!filter.isOn) return super.get(selector);
    filter.isOn = false;
    try {
      return this.matcher.matches(selector) === false ? NO_MATCH : super.get(selector);
    } finally {
      filter.isOn = true;
    }
  }
}

export function hasMatchCache(document: Internals): boolean {
  return Boolean(document[symbolOf(document, 'cache')!]?.matches?.get);
}

export function serveHappyDomCascade(window: Window): Undo {
  if (!hasMatchCache(window.document)) return () => {};
  const CACHE = symbolOf(window.document, 'cache')!;
  const original = window.getComputedStyle;
  const filter = { isOn: true };

  function getComputedStyle(...args: Parameters<typeof original>): CSSStyleDeclaration {
    // Styles are inherited, so the ancestors are matched too.
    let element: Internals | null = args[0];
    for (; filter.isOn && element?.[CACHE]; element = element.parentElement) {
      const cache: Internals = element[CACHE];
      if (cache.matches.filter === filter) continue;
      cache.matches = new FilteredCache(
        filter,
        loadEngine().placelessStyleRules.matcherFor(element),
      );
    }
    return original.apply(window, args);
  }

  return undoAll([
    override(window, 'getComputedStyle', { value: getComputedStyle }),
    () => (filter.isOn = false),
  ]);
}
