// `getComputedStyle` calls an engine that the document holds, not the public methods.

import type { RuleMatcher } from '@joyquery/runtime/engine';
import type { Unwrap } from '@joyquery/hosts/jsdom';
import type { Internals } from './dom';
import { loadEngine } from './load-engine';
import { override, undoAll, type Undo } from './override';
import { withRootForScope } from './sheet-scope';

/** From a public node to its implementation, and back. */
export interface Links {
  readonly unwrap: Unwrap<Internals>;
  readonly WRAPPER: symbol;
}

interface Verdict {
  readonly match: boolean;
  readonly ast?: unknown;
}

interface DomSelector {
  check(selector: string, element: Internals): Verdict;
}

const NO_MATCH: Verdict = { match: false };

/** jsdom tries all the rules on one element in a row, so one matcher serves until that element changes. */
function ruleTest({ WRAPPER }: Links) {
  let last: { element: Internals; version: unknown; matcher: RuleMatcher } | undefined;
  return (selector: string, element: Internals): boolean | undefined => {
    if (last?.element !== element || last.version !== element._version) {
      const matcher = loadEngine().styleRules.matcherFor(element[WRAPPER]);
      last = { element, version: element._version, matcher };
    }
    return last.matcher.matches(selector);
  };
}

/** Up to version 26, the cascade needs only a yes or no. An invalid rule is dropped. */
function replaceNwsapi(document: Internals, links: Links): Undo {
  const applies = ruleTest(links);
  const { unwrap } = links;
  const match = (selector: string, element: Internals) =>
    applies(selector, unwrap(element)) ?? false;
  return override(document, '_nwsapiDontThrow', { value: { match } });
}

/** Version 29 skips a rule unless the element fits one of these subjects. `[]` skips nothing. */
function extractSubjects(selector: string): object[] {
  return (loadEngine().styleRules.get(selector).keys ?? []).map((key) => ({
    id: key.startsWith('#') ? key.slice(1) : null,
    className: key.startsWith('.') ? key.slice(1) : null,
    tag: /^[#.]/.test(key) ? null : key,
  }));
}

/** From version 27. Since 28, a match comes with the syntax tree that specificity is read from. */
function replaceDomSelector(domSelector: DomSelector, document: Internals, links: Links): Undo {
  const ownCheck = domSelector.check.bind(domSelector);
  const applies = ruleTest(links);
  const matchVerdicts = new Map<string, Verdict>();
  let detached: Internals | undefined;

  /** For a detached element, jsdom's engine describes a selector without compiling it. */
  function verdictOnMatch(selector: string): Verdict {
    detached ??= (document as Document).createElement('span');
    const description = ownCheck(withRootForScope(selector), detached) as Verdict | undefined;
    const isParsed = description !== undefined && description.ast !== null;
    const verdict = isParsed ? { ...description, match: true } : NO_MATCH;
    matchVerdicts.set(selector, verdict);
    return verdict;
  }

  function check(selector: string, element: Internals): Verdict {
    const isMatch = applies(selector, element);
    if (isMatch === undefined) return ownCheck(selector, element);
    return isMatch ? (matchVerdicts.get(selector) ?? verdictOnMatch(selector)) : NO_MATCH;
  }

  return undoAll([
    override(domSelector, 'check', { value: check }),
    override(domSelector, 'extractSubjects', { value: extractSubjects }),
  ]);
}

/** Version 29 makes its engine on first use, which a test with no styles should not pay for. */
function replaceOnFirstUse(document: Internals, links: Links): Undo {
  const undos = [override(document, '_getDOMSelector', { value: firstUse })];
  function firstUse(): DomSelector {
    undos.pop()!();
    const domSelector = (document._getDOMSelector as () => DomSelector)();
    undos.push(replaceDomSelector(domSelector, document, links));
    return domSelector;
  }
  return undoAll(undos);
}

/** Version 23.1 and 23.2 call a module of their own, which leaves no engine on the document. */
export function hasCascadeSlot(document: Internals): boolean {
  if (document._getDOMSelector) return true;
  if ('_links' in document) return false;
  (document as Document).createElement('a').closest('a');
  return Boolean(document._domSelector ?? document._nwsapi);
}

export function serveJsdomCascade(document: Internals, links: Links): Undo {
  if (document._getDOMSelector) return replaceOnFirstUse(document, links);
  // From version 31, the cascade matches parsed selectors by itself.
  if ('_links' in document) return () => {};
  const domSelector = document._domSelector as DomSelector | undefined;
  return domSelector
    ? replaceDomSelector(domSelector, document, links)
    : replaceNwsapi(document, links);
}
