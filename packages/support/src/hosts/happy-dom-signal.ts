// happy-dom tells a change to the listeners of the changed node only, so each indexed element gets one.

import type { ChangeSignal, Coverage, Outline } from '../change-signal';
import type { Fields, Symbols } from './happy-dom-structure';

/** A node's array of child elements. It stands for the node, which may go by a proxy too. */
type Family = readonly unknown[];

/** Counts the reports of all documents, since nodes move between them. */
let clock = 0;
const changeTimes = new WeakMap<Family, number>();

/** One per document, so that a node carries one however often it is indexed. It holds no node. */
class Listener {
  lastChange = 0;
  readonly options = { childList: true, attributes: true };
  private readonly hear = ({ target }: { target: Fields }): void => {
    changeTimes.set(target[this.familyKey], (this.lastChange = ++clock));
  };
  /** happy-dom expects a `WeakRef`. */
  readonly callback = { deref: (): unknown => this.hear };

  constructor(private readonly familyKey: symbol) {}
}

const listeners = new WeakMap<Fields, Listener>();

/**
 * Scripts and the callbacks of custom elements run before their insertion or removal is reported,
 * and if they throw it never is. The families themselves show those changes.
 */
function coverFamilies(outline: Outline<Fields, Family>): Coverage<Fields, Family> {
  const { marks: families, nodes, ends } = outline;
  const time = clock;

  function isIntact(parent: number): boolean {
    const family = families[parent];
    let place = 0;
    for (let child = parent + 1; child < ends[parent]; child = ends[child]) {
      if (family[place++] !== nodes[child]) return false;
    }
    return family.length === place;
  }

  return {
    audit() {
      for (let at = 0; at < families.length; at++) if (!isIntact(at)) return false;
      return true;
    },
    changes() {
      const numbers: number[] = [];
      for (let at = 0; at < families.length; at++) {
        if (!isIntact(at) || (changeTimes.get(families[at]) ?? 0) > time) numbers.push(at);
      }
      return { numbers };
    },
  };
}

export function watchHappyDom(symbols: Symbols, top: Fields): ChangeSignal<Fields, Family> {
  const { mutationListeners: LISTENERS, elementArray: CHILDREN } = symbols;
  const document: Fields = top[symbols.ownerDocument] ?? top;
  const listener = listeners.get(document) ?? new Listener(CHILDREN);
  listeners.set(document, listener);
  let start = -1;

  function listenTo(node: Fields): Family {
    const present: unknown[] = node[LISTENERS];
    if (present[0] !== listener && !present.includes(listener)) {
      // `push` would reserve room for 16 more on every element.
      node[LISTENERS] = present.concat(listener);
    }
    return node[CHILDREN];
  }

  return {
    reset() {
      listenTo(top);
      start = clock;
    },
    // Closing a window empties its nodes and their listeners without a report.
    hasChanged: () => listener.lastChange > start || top[LISTENERS].length === 0,
    mark: listenTo,
    cover(outline) {
      const { audit, changes } = coverFamilies(outline);
      const isEmptied = (): boolean => outline.marks[0] !== top[CHILDREN];
      return { audit, changes: () => (isEmptied() ? null : changes()) };
    },
  };
}
