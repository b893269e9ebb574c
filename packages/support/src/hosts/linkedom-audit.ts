// Checks that no link of linkedom's list has changed, reading as few items as will cover them all.

import { ATTRIBUTE_NODE, END_MARKER, TEXT_NODE, type Item, type Links } from './linkedom-structure';

/** V8 gives a much longer array pages of its own, which cost more to get than to fill. */
const STRETCH_LENGTH = 4096;

/** A part of the list as it was, and the places in it of the items to read. */
interface Stretch {
  readonly items: readonly Item[];
  /** Each covers the gaps on both its sides. The rest cover the gap after them. */
  readonly texts: Uint16Array;
  readonly markers: Uint16Array;
  readonly others: Uint16Array;
}

function record({ next: NEXT }: Links, first: Item, end: Item): Stretch {
  const items = [first];
  const [texts, markers, others]: number[][] = [[], [], []];
  let lastType = first.nodeType;
  let isGapCovered = false;
  for (let item = first; item !== end && items.length < STRETCH_LENGTH;) {
    item = item[NEXT];
    const type = item.nodeType;
    const place = items.push(item) - 1;
    const coversBothGaps = type === TEXT_NODE && items.length < STRETCH_LENGTH;
    if (coversBothGaps) texts.push(place);
    else if (lastType === END_MARKER) markers.push(place - 1);
    else if (!isGapCovered && type !== ATTRIBUTE_NODE) others.push(place - 1);
    lastType = type;
    isGapCovered = coversBothGaps;
  }
  return {
    // A copy has no spare capacity.
    items: items.slice(),
    texts: new Uint16Array(texts),
    markers: new Uint16Array(markers),
    others: new Uint16Array(others),
  };
}

/** Each kind of item is read in a place of its own, which V8 then keeps monomorphic. */
function isIntact({ next: NEXT, prev: PREV }: Links, stretch: Stretch): boolean {
  const { items, texts, markers, others } = stretch;
  for (let at = 0; at < texts.length; at++) {
    const place = texts[at];
    const text = items[place];
    if (text[PREV] !== items[place - 1] || text[NEXT] !== items[place + 1]) return false;
  }
  for (let at = 0; at < markers.length; at++) {
    if (items[markers[at]][NEXT] !== items[markers[at] + 1]) return false;
  }
  for (let at = 0; at < others.length; at++) {
    if (items[others[at]][NEXT] !== items[others[at] + 1]) return false;
  }
  return true;
}

export function auditLinks(links: Links, top: Item): () => boolean {
  const stretches: Stretch[] = [];
  for (let item = top, end = top[links.end]; item !== end; item = stretches.at(-1)!.items.at(-1)!) {
    stretches.push(record(links, item, end));
  }
  return () => stretches.every((stretch) => isIntact(links, stretch));
}
