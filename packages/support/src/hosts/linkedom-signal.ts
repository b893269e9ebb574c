// linkedom reports a change to the observers of the changed node's `ownerDocument`, and never
// adopts a node. So a node from another document can be inserted without a word to this one.

import type { ChangeSignal } from '../host';
import { ATTRIBUTE_NODE, END_MARKER, TEXT_NODE, type Item, type Links } from './linkedom-structure';

interface Observer {
  /** Its targets, which linkedom goes through at every change. */
  nodes: Iterable<unknown> & { clear(): void };
  observe(target: object): void;
  disconnect(): void;
}

/** Holds no node, so that the document that keeps the observer does not keep a detached tree. */
interface Alarm {
  hasRung: boolean;
}

/** An observer that hears of the first change without a record of it, and then leaves. */
function observeOnce(document: Item, alarm: Alarm): void {
  const { MutationObserver } = (document as unknown as Document).defaultView!;
  const observer = new MutationObserver(() => {}) as unknown as Observer;
  if (Object.prototype.toString.call(observer.nodes) !== '[object Map]') {
    alarm.hasRung = true;
    return;
  }
  observer.observe(document);
  observer.nodes = {
    clear() {},
    [Symbol.iterator]() {
      alarm.hasRung = true;
      observer.disconnect();
      return [].values();
    },
  };
}

/** The alarm of each document since its last change. Trees that share a document share it. */
const alarms = new WeakMap<Item, Alarm>();

function alarmOf(document: Item): Alarm {
  let alarm = alarms.get(document);
  if (alarm === undefined || alarm.hasRung) {
    alarms.set(document, (alarm = { hasRung: false }));
    observeOnce(document, alarm);
  }
  return alarm;
}

/** V8 gives a longer array pages of its own, which cost more to get than to fill. */
const ITEMS_PER_AUDIT = 4096;

/** Checks that no link of the list has changed, reading as few items as will cover them all. */
function auditLinks(links: Links, top: Item): () => boolean {
  const stretches: Stretch[] = [];
  for (let item = top, end = top[links.end]; item !== end; item = stretches.at(-1)!.last) {
    stretches.push(recordStretch(links, item, end));
  }
  return () => stretches.every((stretch) => isIntact(links, stretch));
}

interface Stretch {
  /** Triples: a text node and both its neighbours. */
  readonly texts: readonly Item[];
  /** Pairs: an item and the one after it, for the gaps that no text node borders. */
  readonly markers: readonly Item[];
  readonly others: readonly Item[];
  readonly last: Item;
}

function recordStretch({ next: NEXT }: Links, first: Item, end: Item): Stretch {
  const texts: Item[] = [];
  const markers: Item[] = [];
  const others: Item[] = [];
  let last = first;
  let lastType = first.nodeType;
  for (let count = 0; count < ITEMS_PER_AUDIT && last !== end; count++) {
    const item = last[NEXT];
    const type = item.nodeType;
    if (type === TEXT_NODE) texts.push(item, last, item[NEXT]);
    else if (lastType === END_MARKER) markers.push(last, item);
    else if (lastType !== TEXT_NODE && type !== ATTRIBUTE_NODE) others.push(last, item);
    last = item;
    lastType = type;
  }
  // Copies have no spare capacity.
  return { texts: texts.slice(), markers: markers.slice(), others: others.slice(), last };
}

/** Each kind of item is read in a place of its own, which V8 then keeps monomorphic. */
function isIntact({ next: NEXT, prev: PREV }: Links, { texts, markers, others }: Stretch): boolean {
  for (let at = 0; at < texts.length; at += 3) {
    const text = texts[at];
    if (text[PREV] !== texts[at + 1] || text[NEXT] !== texts[at + 2]) return false;
  }
  for (let at = 0; at < markers.length; at += 2) {
    if (markers[at][NEXT] !== markers[at + 1]) return false;
  }
  for (let at = 0; at < others.length; at += 2) {
    if (others[at][NEXT] !== others[at + 1]) return false;
  }
  return true;
}

export function watchLinkedom(links: Links, top: Item): ChangeSignal<Item> {
  const document = top.ownerDocument ?? top;
  let watched: Alarm[] = [];
  return {
    reset() {
      watched = [alarmOf(document)];
    },
    hasChanged: () => watched.some((alarm) => alarm.hasRung),
    isCostly: true,
    cover(nodes) {
      const owners = new Set<Item>();
      for (const { ownerDocument } of nodes) {
        if (ownerDocument !== document && ownerDocument !== null) owners.add(ownerDocument);
      }
      for (const owner of owners) watched.push(alarmOf(owner));
      return auditLinks(links, top);
    },
  };
}
