// happy-dom tells a change to the listeners of the changed node only, so each indexed element gets
// one. Assigning `Attr.value` tells nobody, so the values that the index holds are checked.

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

export function watchHappyDom(
  symbols: Symbols,
  top: Fields,
  attributeNode: (element: Fields, name: string) => Fields | undefined,
): ChangeSignal<Fields> {
  const { mutationListeners: LISTENERS, value: VALUE } = symbols;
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
    audit(nodes) {
      const found: Fields[] = [];
      for (const node of nodes) {
        listenTo(node);
        if (node === top && node[symbols.attributes] === undefined) continue;
        const className = attributeNode(node, 'class');
        const id = attributeNode(node, 'id');
        if (className) found.push(className);
        if (id) found.push(id);
      }
      return auditValues(found.slice(), VALUE);
    },
  };
}

function auditValues(attributes: readonly Fields[], VALUE: symbol): () => boolean {
  const values = attributes.map((attribute): unknown => attribute[VALUE]);
  return () => {
    for (let place = 0; place < attributes.length; place++) {
      if (attributes[place][VALUE] !== values[place]) return false;
    }
    return true;
  };
}
