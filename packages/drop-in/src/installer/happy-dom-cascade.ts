// happy-dom's cascade calls a matcher that cannot be reached from a window. But that looks in a cache
// on the element first, so the cache can answer for the rules that do not apply. The few that do are
// left to happy-dom, which also works out their specificity.

import { symbolOf, type Internals } from './dom';
import { loadEngine } from './load-engine';
import { override, undoAll, type Undo } from './override';
import type { StyleRules } from './style-rules';

/** Their meaning depends on where the sheet is, which the cache is not told. */
const DEPENDS_ON_SHEET = /:host|:scope|::slotted|::part|&/i;

const NO_MATCH = { result: { match: null } };

class FilteredCache extends Map<string, unknown> {
  constructor(
    private readonly element: object,
    readonly rulesOut: (element: object, selector: string) => boolean,
  ) {
    super();
  }

  override get(selector: string): unknown {
    return this.rulesOut(this.element, selector) ? NO_MATCH : super.get(selector);
  }
}

export function serveHappyDomCascade(window: Window): Undo {
  const CACHE = symbolOf(window.document, 'cache');
  if (!CACHE || !(window.document as Internals)[CACHE].matches?.get) return () => {};
  const original = window.getComputedStyle;
  let rules: StyleRules | undefined;
  let isActive = true;
  let isMatching = false;

  function rulesOut(element: object, selector: string): boolean {
    // The engine's own questions, such as `:hover`, pass through this cache too.
    if (!isActive || isMatching) return false;
    isMatching = true;
    try {
      rules ??= loadEngine().styleRules(DEPENDS_ON_SHEET);
      return rules.matches(element, selector) === false;
    } finally {
      isMatching = false;
    }
  }

  function getComputedStyle(...args: Parameters<typeof original>): CSSStyleDeclaration {
    // Styles are inherited, so the ancestors are matched too. happy-dom drops a cache at a change.
    let element: Internals | null = args[0];
    for (; isActive && element?.[CACHE!]; element = element.parentElement) {
      const cache: Internals = element[CACHE!];
      if (cache.matches.rulesOut !== rulesOut) cache.matches = new FilteredCache(element, rulesOut);
    }
    return original.apply(window, args);
  }

  return undoAll([
    override(window, 'getComputedStyle', { value: getComputedStyle }),
    () => (isActive = false),
  ]);
}
