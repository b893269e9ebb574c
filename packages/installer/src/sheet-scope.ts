// Outside `@scope`, a rule's `:scope` and `&` mean the root element. The hosts take `:scope` for
// whichever element they are styling, and jsdom cannot parse a lone `&`.

import type { Internals } from './dom';

/** A string, an escape, or what is to be replaced. */
const TOKENS = /"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|\\.|(:scope(?![\w-]))|(&)/gis;

/** The same selector with the same specificity, in terms that the hosts read rightly. */
export const withRootForScope = (selector: string): string =>
  selector.replace(TOKENS, (token, scope, nesting) =>
    scope ? ':root' : nesting ? ':where(:root)' : token,
  );

function isUsedInScopeRule(
  selector: string,
  rules: Iterable<Internals>,
  isInside: boolean,
): boolean {
  return Array.from(rules).some((rule) => {
    if (isInside && rule.selectorText === selector) return true;
    if (rule.start === selector || rule.end === selector) return true;
    return isUsedInScopeRule(selector, rule.cssRules ?? [], isInside || 'start' in rule);
  });
}

/** Whether the rules with this selector that reach `element` are all in the document's own scope. */
export function isScopedToRoot(selector: string, element: Element): boolean {
  const document = element.ownerDocument;
  if (element.getRootNode() !== document) return false;
  const sheets = [...Array.from(document.styleSheets), ...(document.adoptedStyleSheets ?? [])];
  return !isUsedInScopeRule(selector, sheets, false);
}
