// The text to hand to a browser's own methods.

import type { Program } from '@joyquery/core';
import type { SelectorList } from '@joyquery/parser';
import { ALWAYS } from '../plan';
import type { Lowering } from './lowering';
import { lowerOnHost } from './shadow-host';
import { descendsFromScope, isRelative, startsAtScope } from './shapes';

/** For a document or fragment, and for an element; `null` where no CSS means the same. */
export function standardText(list: SelectorList, lowering: Lowering): Program['standard'] {
  const { selector, isCss } = lowering;
  if (isCss) return [selector, selector];
  const { selectors } = list;
  let underElement: string | null = '';
  for (const [place, complex] of selectors.entries()) {
    const [first, second] = complex.compounds;
    const staysInside = startsAtScope(complex)
      ? descendsFromScope(complex)
      : first.combinator === '>' || (!first.combinator && !lowerOnHost(first, () => ALWAYS));
    if (!staysInside) {
      underElement = null;
      break;
    }
    if ((first.combinator || second) && !startsAtScope(complex)) underElement += ':scope ';
    underElement += selector.slice(complex.offset, selectors[place + 1]?.offset);
  }
  const underDocument = selectors.some(isRelative) ? null : selector;
  return lowering.isStandardInXml
    ? [underDocument, underElement]
    : [underDocument, underElement, 'html'];
}
