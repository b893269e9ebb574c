// What a query can find. A selector finds only elements; XPath also finds other nodes, or a value.

import { isElement, outerMarkup, type Element, type Leaf, type Root } from '@joyquery/reader';
import type { Match } from '@joyquery/stream';
import { kindOf, stringValue, toXPathString } from '@joyquery/xpath';

export const isElementMatch = (match: Match): match is Element => isElement(match as Element);

export const textOf = (match: Match): string =>
  typeof match === 'object' ? stringValue(match) : toXPathString(match);

/** In pieces. An attribute, a text or a value is given as it is, with nothing escaped. */
export function* markupOf(match: Match): Generator<string> {
  if (isElementMatch(match)) return yield* outerMarkup(match);
  switch (typeof match === 'object' && kindOf(match)) {
    case 'root':
      for (const child of (match as Root).childNodes) yield* markupOf(child);
      return;
    case 'comment':
    case 'processing-instruction':
      return yield* outerMarkup(match as Leaf);
    default:
      yield textOf(match);
  }
}
