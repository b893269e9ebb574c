import { FRAGMENT_NODE } from '@joyquery/core';
import type { Doctype } from '../common/quirks';

export const END_MARKER = -1;
export const ATTRIBUTE_NODE = 2;
export const TEXT_NODE = 3;
export const DOCTYPE_NODE = 10;

/** An entry of linkedom's list. Which fields it has depends on `nodeType`. */
export interface Item {
  readonly nodeType: number;
  readonly localName: string;
  readonly name: string;
  readonly parentNode: Item | null;
  readonly ownerDocument: Item | null;
  readonly doctype: Doctype | null;
  readonly [link: symbol]: Item;
}

export type Links = Readonly<Record<'next' | 'prev' | 'start' | 'end' | 'value', symbol>>;

/**
 * While the children of an inserted fragment get their callbacks, the later ones still name it as
 * their parent, though it is empty. The list shows where they are.
 */
export function parentOf(links: Links, node: Item): Item | null {
  const { parentNode } = node;
  if (parentNode?.nodeType !== FRAGMENT_NODE) return parentNode;
  const { next: NEXT, end: END } = links;
  if (parentNode[NEXT] !== parentNode[END]) return parentNode;
  let item: Item | null = node;
  while (item !== null && item.nodeType !== END_MARKER) item = (item[END] ?? item)[NEXT];
  return item && item[links.start];
}
