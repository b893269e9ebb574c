// What only XPath finds: attributes, texts, comments, and values.

import { tidy } from '@joyquery/support';
import { ownerOf, stringValue } from '@joyquery/xpath';
import type { Page } from '../page/page';
import type { Reading } from '../fields/compiled';
import { isLeaf, type Match } from '../page/finder';

const ATTRIBUTE_NODE = 2;

/** The node itself if it can hold elements, and otherwise the one that holds it. */
export const containerOf = (node: object, xml: boolean | undefined): object =>
  isLeaf(node) ? (ownerOf(node, xml) ?? node) : node;

export function readLeaf(page: Page, reading: Reading, match: Match, keepsEmpty: boolean): unknown {
  if (reading.kind !== 'text' && reading.kind !== 'own-text') return null;
  // `number(./missing)` has found nothing.
  if (typeof match !== 'object') return Number.isNaN(match) ? null : match;
  const { nodeType, name, value } = match as Attr;
  if (nodeType === ATTRIBUTE_NODE) return page.attributeValue(name, value, keepsEmpty);
  const text = stringValue(match, !page.host.html);
  return reading.isTidy ? tidy(text) : text;
}

/** The element whose language applies to the match. */
export function elementAt(page: Page, match: Match, context: object): object | undefined {
  return page.finder.scopesOf(
    containerOf(typeof match === 'object' ? match : context, !page.host.html),
  )[0];
}
