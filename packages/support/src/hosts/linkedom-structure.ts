import type { Doctype } from './quirks';

export const END_MARKER = -1;
export const ATTRIBUTE_NODE = 2;
export const TEXT_NODE = 3;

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
