// `getComputedStyle` calls an engine that the document holds, not the public methods.

import type { Internals } from './dom';
import { loadEngine } from './load-engine';
import { override, undoAll, type Undo } from './override';
import type { StyleRules } from './style-rules';

interface Verdict {
  readonly match: boolean;
  readonly pseudoElement?: unknown;
}

interface DomSelector {
  check(selector: string, element: Internals): Verdict;
}

const NO_MATCH: Verdict = { match: false };

/** Up to version 26, the cascade needs only a yes or no. An invalid rule is dropped. */
function replaceNwsapi(document: Internals): Undo {
  let rules: StyleRules | undefined;
  const match = (selector: string, element: object): boolean =>
    (rules ??= loadEngine().styleRules()).matches(element, selector) ?? false;
  return override(document, '_nwsapiDontThrow', { value: { match } });
}

/**
 * From version 27, a match comes with the syntax tree that specificity is read from. So jsdom's
 * engine is asked the first time that a rule applies, and its verdict is used again.
 */
function filterDomSelector(domSelector: DomSelector, WRAPPER: symbol): Undo {
  const check = domSelector.check.bind(domSelector);
  const verdicts = new Map<string, Verdict>();
  let rules: StyleRules | undefined;

  function filteredCheck(selector: string, element: Internals): Verdict {
    const isMatch = (rules ??= loadEngine().styleRules()).matches(element[WRAPPER], selector);
    if (isMatch === undefined) return check(selector, element);
    if (!isMatch) return NO_MATCH;
    const verdict = verdicts.get(selector) ?? check(selector, element);
    if (verdict.match && !verdict.pseudoElement) verdicts.set(selector, verdict);
    return verdict;
  }

  return undoAll([
    override(domSelector, 'check', { value: filteredCheck }),
    // jsdom's own filter parses every rule. With no subjects, each rule goes to `check`.
    override(domSelector, 'extractSubjects', { value: () => [] }),
  ]);
}

/** Version 29 makes its engine on first use, which a test with no styles should not pay for. */
function filterOnFirstUse(document: Internals, WRAPPER: symbol): Undo {
  const undos = [override(document, '_getDOMSelector', { value: firstUse })];
  function firstUse(): DomSelector {
    undos.pop()!();
    const domSelector = (document._getDOMSelector as () => DomSelector)();
    undos.push(filterDomSelector(domSelector, WRAPPER));
    return domSelector;
  }
  return undoAll(undos);
}

export function serveJsdomCascade(document: Internals, WRAPPER: symbol): Undo {
  if (document._getDOMSelector) return filterOnFirstUse(document, WRAPPER);
  if (document._domSelector?.check) return filterDomSelector(document._domSelector, WRAPPER);
  return replaceNwsapi(document);
}
