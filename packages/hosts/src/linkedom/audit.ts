// A record of linkedom's list, to find the links that have changed. Its reads do not wait for each
// other as those of a walk do, and it reads as few items as will cover every gap.

import { ELEMENT_NODE } from '@joyquery/core';
import {
  ATTRIBUTE_NODE,
  DOCTYPE_NODE,
  END_MARKER,
  parentOf,
  TEXT_NODE,
  type Item,
  type Links,
} from './structure';

/** A broken segment is recorded again whole. It may then be shorter or longer, within bounds. */
const USUAL_LENGTH = 384;
const MIN_LENGTH = USUAL_LENGTH / 4;
const MAX_LENGTH = USUAL_LENGTH * 2;

/** A part of the list as it was. Gap `n` lies between items `n` and `n + 1`. */
export interface Segment {
  /** The last is also the first of the next segment. */
  readonly items: readonly Item[];
  /**
   * The places of the items to read: texts, which cover the gaps on both their sides; end markers
   * and then others, which cover the gap after them; attributes, which cover the gap before.
   */
  readonly places: Uint16Array;
  readonly textsEnd: number;
  readonly markersEnd: number;
  readonly othersEnd: number;
  /** The documents that its elements belong to. */
  readonly owners: readonly Item[];
}

function record(
  { next: NEXT }: Links,
  first: Item,
  isLast: (item: Item, length: number) => boolean,
): Segment {
  const items = [first];
  const owners: Item[] = [];
  const [texts, markers, others, attributes]: number[][] = [[], [], [], []];
  let lastType = first.nodeType;
  let isGapCovered = false;
  for (let item = first, goesOn = true; goesOn;) {
    item = item[NEXT];
    const type = item.nodeType;
    const place = items.push(item) - 1;
    goesOn = !isLast(item, items.length);
    const coversBothGaps = type === TEXT_NODE && goesOn;
    if (coversBothGaps) texts.push(place);
    else if (type === ATTRIBUTE_NODE) attributes.push(place);
    else if (lastType === END_MARKER) markers.push(place - 1);
    else if (!isGapCovered) others.push(place - 1);
    if (type === ELEMENT_NODE && !owners.includes(item.ownerDocument!)) {
      owners.push(item.ownerDocument!);
    }
    lastType = type;
    isGapCovered = coversBothGaps;
  }
  return {
    // A copy has no spare capacity.
    items: items.slice(),
    places: new Uint16Array(texts.concat(markers, others, attributes)),
    textsEnd: texts.length,
    markersEnd: texts.length + markers.length,
    othersEnd: texts.length + markers.length + others.length,
    owners,
  };
}

/** Records the list of `top`. It takes over any of the `intact` segments that it comes to. */
export function recordList(links: Links, top: Item, intact: readonly Segment[] = []): Segment[] {
  const end = top[links.end];
  const byFirstItem = new Map(intact.map((segment) => [segment.items[0], segment]));
  const isLast = (item: Item, length: number): boolean =>
    item === end ||
    (intact.length === 0
      ? length === USUAL_LENGTH
      : length === MAX_LENGTH || (length >= MIN_LENGTH && byFirstItem.has(item)));
  const segments: Segment[] = [];
  for (let item = top; item !== end; item = segments.at(-1)!.items.at(-1)!) {
    segments.push(byFirstItem.get(item) ?? record(links, item, isLast));
  }
  return segments;
}

/** Each kind of item is read in a place of its own, which V8 then keeps monomorphic. */
export function brokenGaps(links: Links, segment: Segment, readsAttributes: boolean): number[] {
  const { next: NEXT, prev: PREV } = links;
  const { items, places, textsEnd, markersEnd, othersEnd } = segment;
  const gaps: number[] = [];
  let at = 0;
  for (; at < textsEnd; at++) {
    const place = places[at];
    const text = items[place];
    if (text[PREV] !== items[place - 1]) gaps.push(place - 1);
    if (text[NEXT] !== items[place + 1]) gaps.push(place);
  }
  for (; at < markersEnd; at++) {
    if (items[places[at]][NEXT] !== items[places[at] + 1]) gaps.push(places[at]);
  }
  for (; at < othersEnd; at++) {
    if (items[places[at]][NEXT] !== items[places[at] + 1]) gaps.push(places[at]);
  }
  for (; readsAttributes && at < places.length; at++) {
    if (items[places[at]][PREV] !== items[places[at] - 1]) gaps.push(places[at] - 1);
  }
  return gaps;
}

/**
 * The node among whose attributes or children the gap after `item` lies now. That finds every
 * changed node, since the first broken gap in each follows an item that is still there.
 */
export function holderOfGap(links: Links, item: Item | null): Item | null {
  // Like an attribute, a parsed doctype has no `parentNode`.
  while (item?.nodeType === ATTRIBUTE_NODE || item?.nodeType === DOCTYPE_NODE)
    item = item[links.prev];
  if (item === null) return null;
  if (item.nodeType === END_MARKER) return parentOf(links, item[links.start]);
  return item[links.end] === undefined ? parentOf(links, item) : item;
}
