// What only XPath finds: attributes, texts, comments, and values.

import { nodesOf } from '@joyquery/core';
import { tidy } from '@joyquery/support';
import { ownerOf, stringValue } from '@joyquery/xpath';
import type { Page } from '../page/page';
import type { Reading } from '../fields/compiled';
import type { Match } from '../page/finder';

const ATTRIBUTE_NODE = 2;

/** An element, a document or a fragment. */
export const isContainer = (match: Match): boolean =>
  typeof match === 'object' && nodesOf([match]).length > 0;

export function readLeaf(page: Page, reading: Reading, match: Match, keepsEmpty: boolean): unknown {
  if (reading.kind !== 'text') return null;
  // `number(./missing)` has found nothing.
  if (typeof match !== 'object') return Number.isNaN(match) ? null : match;
  const { nodeType, name, value } = match as Attr;
  if (nodeType === ATTRIBUTE_NODE) return page.attributeValue(name, value, keepsEmpty);
  const text = stringValue(match, !page.host.html);
  return reading.isTidy ? tidy(text) : text;
}

/** The element whose language applies to the match. */
export function elementAt(page: Page, match: Match, context: object): object | undefined {
  const holder = typeof match !== 'object' ? context : isContainer(match) ? match : ownerOf(match);
  return page.finder.scopesOf(holder ?? context)[0];
}
