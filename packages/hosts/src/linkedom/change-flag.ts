// Hears of the next change in a linkedom document, through a mutation observer.

import type { Item } from './structure';

interface Observer {
  /** Its targets, which linkedom goes through at every change. */
  nodes: Iterable<unknown> & { clear(): void };
  observe(target: object): void;
  disconnect(): void;
}

/** Holds no node, so that the document that keeps the observer does not keep a detached tree. */
export interface Alarm {
  hasRung: boolean;
}

/** An observer that hears of the first change without a record of it, and then leaves. */
function observeOnce(document: Item, alarm: Alarm): void {
  const { MutationObserver } = (document as unknown as Document).defaultView!;
  const observer = new MutationObserver(() => {}) as unknown as Observer;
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

export function alarmOf(document: Item): Alarm {
  let alarm = alarms.get(document);
  if (alarm === undefined || alarm.hasRung) {
    alarms.set(document, (alarm = { hasRung: false }));
    observeOnce(document, alarm);
  }
  return alarm;
}

/** Tries the observer on a copy of the document, out of sight of the user's own observers. */
export function hearsChanges(original: Document): boolean {
  const document = original.cloneNode() as Document;
  const element = document.createElement('a');
  const changes = [() => element.setAttribute('b', ''), () => element.append('c')];
  return changes.every((change) => {
    const alarm = alarmOf(document as unknown as Item);
    change();
    return alarm.hasRung;
  });
}
