// happy-dom tells a change to the listeners of the changed node only, so each indexed element gets one.

import type { ChangeSignal } from '../host';
import type { Fields, Symbols } from './happy-dom-structure';

/** One per document, so that a node carries one however often it is indexed. */
class Listener {
  changes = 0;
  readonly options = { childList: true, attributes: true };
  private readonly count = (): number => this.changes++;
  /** happy-dom expects a `WeakRef`. */
  readonly callback = { deref: (): unknown => this.count };
}

const listeners = new WeakMap<Fields, Listener>();

/**
 * Scripts and the callbacks of custom elements run before their insertion or removal is reported,
 * and if they throw it never is.
 */
function auditSizes(families: readonly (readonly unknown[])[]): () => boolean {
  const sizes = new Int32Array(families.map((children) => children.length));
  return () => {
    for (let at = 0; at < sizes.length; at++) if (families[at].length !== sizes[at]) return false;
    return true;
  };
}

export function watchHappyDom(symbols: Symbols, top: Fields): ChangeSignal<Fields> {
  const { mutationListeners: LISTENERS } = symbols;
  const document: Fields = top[symbols.ownerDocument] ?? top;
  const listener = listeners.get(document) ?? new Listener();
  listeners.set(document, listener);
  let changes = -1;

  function listenTo(node: Fields): void {
    const present: unknown[] = node[LISTENERS];
    if (present[0] === listener || present.includes(listener)) return;
    // `push` would reserve room for 16 more on every element.
    node[LISTENERS] = present.concat(listener);
  }

  return {
    reset() {
      listenTo(top);
      changes = listener.changes;
    },
    // Closing a window empties its nodes and their listeners without a report.
    hasChanged: () => listener.changes !== changes || top[LISTENERS].length === 0,
    cover(nodes) {
      const families = nodes.map((node): unknown[] => {
        listenTo(node);
        return node[symbols.elementArray];
      });
      return auditSizes(families);
    },
  };
}
