// `XPathSupport` for each library. Their ways of reporting a change differ most.

import type { Unwrap } from '@joyquery/hosts/jsdom';
import { changeFlagOf } from '@joyquery/hosts/linkedom';
import { prototypesOf, symbolOf, type Internals } from '../dom';
import type { XPathSupport } from './support';

type FullWindow = Window & typeof globalThis;

const EVERY_CHANGE = { subtree: true, childList: true, attributes: true, characterData: true };

export function jsdomSupport(window: FullWindow, unwrap: Unwrap<Internals>): XPathSupport {
  // Read now, since tests often replace it with a mock.
  const { MutationObserver } = window;
  /** One observer serves all the iterators of a tree, and ends at the first change. */
  const watches = new WeakMap<Node, () => boolean>();

  function observeOnce(top: Node): () => boolean {
    let hasChanged = false;
    function notice(): void {
      hasChanged = true;
      observer.disconnect();
    }
    const observer = new MutationObserver(notice);
    observer.observe(top, EVERY_CHANGE);
    return () => {
      if (observer.takeRecords().length > 0) notice();
      return hasChanged;
    };
  }

  return {
    realm: window,
    documentPrototypes: [window.Document.prototype],
    isNode: (value) => unwrap(value)?.nodeType !== undefined,
    watch(top) {
      if (watches.get(top)?.() !== false) watches.set(top, observeOnce(top));
      return watches.get(top)!;
    },
  };
}

/** A listener of the kind that happy-dom's `MutationObserver` registers. */
class ChangeCounter {
  count = 0;
  readonly options = EVERY_CHANGE;
  /** happy-dom expects a `WeakRef`. */
  readonly callback = { deref: () => () => this.count++ };
}

/** To start observing, happy-dom walks the whole tree. So a tree gets one listener, which stays. */
export function happyDomSupport(window: FullWindow): XPathSupport {
  const OBSERVE = symbolOf(window.document, 'observeMutations')!;
  const counters = new WeakMap<Node, ChangeCounter>();
  // Each window has subclasses of its own, and none of them extends another.
  const classes = ['Document', 'HTMLDocument', 'XMLDocument', 'SVGDocument'];
  return {
    realm: window,
    documentPrototypes: classes.flatMap((name) => (window as Internals)[name]?.prototype ?? []),
    isNode: (value) => OBSERVE in value,
    watch(top) {
      if (!counters.has(top)) {
        counters.set(top, new ChangeCounter());
        ((top as Internals)[OBSERVE] as (listener: unknown) => void).call(top, counters.get(top));
      }
      const counter = counters.get(top)!;
      const { count } = counter;
      return () => counter.count !== count;
    },
  };
}

/** A linkedom window is a proxy of the global object, so that is where the classes go. */
export function linkedomSupport(document: Document): XPathSupport {
  const prototypes = prototypesOf(document);
  const ownerOf = (member: string) => prototypes.findLast((one) => Object.hasOwn(one, member))!;
  const nodePrototype = ownerOf('getRootNode');
  return {
    realm: globalThis,
    isBorrowed: true,
    documentPrototypes: [ownerOf('createComment')],
    isNode: (value) => Object.prototype.isPrototypeOf.call(nodePrototype, value),
    watch(top) {
      const flag = changeFlagOf((top as Internals).ownerDocument ?? top);
      return () => flag.isSet;
    },
  };
}
