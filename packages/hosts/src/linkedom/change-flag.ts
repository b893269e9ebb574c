// A flag that a mutation observer sets at the next change in a linkedom document.

import type { Item } from './structure';

interface Observer {
  /** Its targets, which linkedom goes through at every change. */
  nodes: Iterable<unknown> & { clear(): void };
  observe(target: object): void;
  disconnect(): void;
}

/** Holds no node, so that the document that keeps the observer does not keep a detached tree. */
export interface ChangeFlag {
  isSet: boolean;
}

/** An observer that sets the flag at the first change, keeps no record, and disconnects. */
function observeOnce(document: Item, flag: ChangeFlag): void {
  const { MutationObserver } = (document as unknown as Document).defaultView!;
  const observer = new MutationObserver(() => {}) as unknown as Observer;
  observer.observe(document);
  observer.nodes = {
    clear() {},
    [Symbol.iterator]() {
      flag.isSet = true;
      observer.disconnect();
      return [].values();
    },
  };
}

/** The flag of each document since its last change. Trees that share a document share it. */
const flags = new WeakMap<Item, ChangeFlag>();

export function changeFlagOf(document: Item): ChangeFlag {
  let flag = flags.get(document);
  if (flag === undefined || flag.isSet) {
    flags.set(document, (flag = { isSet: false }));
    observeOnce(document, flag);
  }
  return flag;
}

/** Tries the observer on a copy of the document, out of sight of the user's own observers. */
export function reportsChanges(original: Document): boolean {
  const document = original.cloneNode() as Document;
  const element = document.createElement('a');
  const changes = [() => element.setAttribute('b', ''), () => element.append('c')];
  return changes.every((change) => {
    const flag = changeFlagOf(document as unknown as Item);
    change();
    return flag.isSet;
  });
}
