// happy-dom tells a change to the listeners of the changed node only, so each indexed element gets one.

import type { ChangeSignal, Coverage, Outline } from '@joyquery/core';
import { symbolOf } from '../common/library';
import type { ChildList, Fields, Symbols } from './structure';

/** Counts the reports of all documents, since nodes move between them. */
let clock = 0;
const changeTimes = new WeakMap<ChildList, number>();

/** One per document, so that a node carries one however often it is indexed. It holds no node. */
class Listener {
  lastChange = 0;
  readonly options = { childList: true, attributes: true };
  private readonly record = ({ target }: { target: Fields }): void => {
    changeTimes.set(target[this.childrenKey], (this.lastChange = ++clock));
  };
  /** happy-dom expects a `WeakRef`. */
  readonly callback = { deref: (): unknown => this.record };

  constructor(private readonly childrenKey: symbol) {}
}

const listeners = new WeakMap<Fields, Listener>();

/** Gives a test that passes when in doubt. */
function customElementTest(window: Window | undefined): () => boolean {
  const registry = window?.customElements as unknown as Fields | undefined;
  const key = registry && symbolOf(registry, 'classRegistry', 'registedClass');
  return () => !key || registry[key]?.size !== 0;
}

/**
 * Scripts and the callbacks of custom elements run before their insertion or removal is reported,
 * and if they throw it never is. The lengths of the child lists show those changes, unless a removal
 * cancels an insertion out. That takes a custom element, and comparing the members is far slower.
 *
 * Nor is an upgrade reported, which puts a new element in the place of one of the `upgradable` ones
 * and gives the old one a new child list. The definition may be in any window that it has been in.
 */
function coverChildLists(
  outline: Outline<Fields, ChildList>,
  hasCustomElements: () => boolean,
  upgradable: readonly number[],
  CHILDREN: symbol,
): Coverage<Fields, ChildList> {
  const { marks: childLists, nodes, parents } = outline;
  const time = clock;
  const sizes = new Int32Array(childLists.length);
  const places = new Int32Array(childLists.length);
  for (let child = 1; child < parents.length; child++) places[child] = sizes[parents[child]]++;

  /** Flat loops, whose reads do not wait for each other. A node may be listed more than once. */
  function altered(): number[] {
    const numbers: number[] = [];
    for (let at = 0; at < sizes.length; at++) {
      if (childLists[at].length !== sizes[at]) numbers.push(at);
    }
    for (const number of upgradable) {
      if (nodes[number][CHILDREN] !== childLists[number]) numbers.push(number, parents[number]);
    }
    if (!hasCustomElements()) return numbers;
    for (let child = 1; child < parents.length; child++) {
      if (childLists[parents[child]][places[child]] !== nodes[child]) numbers.push(parents[child]);
    }
    return numbers;
  }

  return {
    audit: () => altered().length === 0,
    changes() {
      const numbers = altered();
      for (let at = 0; at < childLists.length; at++) {
        if ((changeTimes.get(childLists[at]) ?? 0) > time) numbers.push(at);
      }
      return { numbers };
    },
  };
}

export function watchHappyDom(symbols: Symbols, top: Fields): ChangeSignal<Fields, ChildList> {
  const { mutationListeners: LISTENERS, elementArray: CHILDREN } = symbols;
  const document: Fields = top[symbols.ownerDocument] ?? top;
  const listener = listeners.get(document) ?? new Listener(CHILDREN);
  listeners.set(document, listener);
  const hasCustomElements = customElementTest(document[symbols.window]);
  let hasCustomNames = false;
  let start = -1;

  const hasCustomName = (node: Fields): boolean =>
    node !== top && (node[symbols.localName] as string).includes('-');

  function listenTo(node: Fields): ChildList {
    hasCustomNames ||= hasCustomName(node);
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
      const { nodes } = outline;
      const upgradable: number[] = [];
      for (let at = 1; hasCustomNames && at < nodes.length; at++) {
        if (hasCustomName(nodes[at])) upgradable.push(at);
      }
      const { audit, changes } = coverChildLists(outline, hasCustomElements, upgradable, CHILDREN);
      const isEmptied = (): boolean => outline.marks[0] !== top[CHILDREN];
      return { audit, changes: () => (isEmptied() ? null : changes()) };
    },
  };
}
