// linkedom reports a change to the observers of the changed node's `ownerDocument`, and never
// adopts a node. So a node from another document can be inserted without a word to this one.

import type { ChangeSignal } from '../host';
import { ATTRIBUTE_NODE, END_MARKER, TEXT_NODE, type Item, type Links } from './linkedom-structure';

interface Observer {
  records: unknown;
  scheduled: boolean;
  observe(target: object, options: MutationObserverInit): void;
  disconnect(): void;
}

/** Holds no node, so that the document that keeps the observer does not keep a detached tree. */
interface Alarm {
  hasRung: boolean;
}

const EVERY_NODE = { contains: () => true };

/** An observer that leaves at the first change, so that later changes cost nothing. */
function observeOnce(document: Item, alarm: Alarm): void {
  const { MutationObserver } = (document as unknown as Document).defaultView!;
  const observer = new MutationObserver(() => {}) as unknown as Observer;
  if (!Array.isArray(observer.records)) {
    alarm.hasRung = true;
    return;
  }
  // Marked as scheduled, it queues no microtask.
  observer.scheduled = true;
  observer.records = {
    splice: () => [],
    push() {
      alarm.hasRung = true;
      observer.disconnect();
    },
  };
  observer.observe(EVERY_NODE, { childList: true, subtree: true, attributes: true });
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

/** Checks that no link of the list has changed, reading as few items as will cover them all. */
function auditLinks({ next: NEXT, prev: PREV, end: END }: Links, top: Item): () => boolean {
  /** Triples: a text node and both its neighbours. */
  const texts: Item[] = [];
  /** Pairs: an item and the one after it, for the gaps that no text node borders. */
  const markers: Item[] = [];
  const others: Item[] = [];
  let before = top;
  let beforeType = top.nodeType;
  for (const end = top[END]; before !== end;) {
    const item = before[NEXT];
    const type = item.nodeType;
    if (type === TEXT_NODE) texts.push(item, before, item[NEXT]);
    else if (beforeType === END_MARKER) markers.push(before, item);
    else if (beforeType !== TEXT_NODE && type !== ATTRIBUTE_NODE) others.push(before, item);
    before = item;
    beforeType = type;
  }
  // Copies have no spare capacity.
  const [triples, markerPairs, otherPairs] = [texts.slice(), markers.slice(), others.slice()];
  texts.length = markers.length = others.length = 0;
  return () => {
    for (let at = 0; at < triples.length; at += 3) {
      const text = triples[at];
      if (text[PREV] !== triples[at + 1] || text[NEXT] !== triples[at + 2]) return false;
    }
    for (let at = 0; at < markerPairs.length; at += 2) {
      if (markerPairs[at][NEXT] !== markerPairs[at + 1]) return false;
    }
    for (let at = 0; at < otherPairs.length; at += 2) {
      if (otherPairs[at][NEXT] !== otherPairs[at + 1]) return false;
    }
    return true;
  };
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
