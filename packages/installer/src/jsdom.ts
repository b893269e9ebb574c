// Each jsdom window has public prototypes of its own. The implementation objects behind them share
// theirs with every window, so those are left alone: a patch there would outlive this window.

import { unwrapperFor } from '@joyquery/hosts/jsdom';
import { makesNodeLists, samplesOf, symbolOf, type Dom, type Internals, type Library } from './dom';
import { hasCascadeSlot, serveJsdomCascade } from './jsdom-cascade';
import { jsdomSupport } from './xpath/libraries';

function startOwnEngine(document: Internals): void {
  try {
    if (document._getDOMSelector) (document._getDOMSelector as () => unknown)();
    else (document as Document).documentElement.matches('*');
  } catch {
    // It needs a root element, and perhaps `new Function`.
  }
}

export function probeJsdom({ document }: Window): Dom | null {
  const unwrap = unwrapperFor<Internals>(document);
  if (!unwrap) return null;
  const documentImpl = unwrap(document);
  // Vitest's window is Node's global object, with copies of this one's properties.
  const window: Window & typeof globalThis = documentImpl._globalObject;
  const emptyDocument = new window.Document();
  const emptyImpl = unwrap(emptyDocument) as Pick<Document, 'querySelectorAll'>;
  const WRAPPER = symbolOf(emptyImpl, 'wrapper')!;

  let hasOwnEngine = false;

  const library: Library = {
    keyOf: () => window,
    windowOf: () => window,
    nodeOf: (receiver) => receiver,
    // jsdom's engine, which answers for `:hover`, follows the mouse from its first query on.
    beforeQuery() {
      if (hasOwnEngine) return;
      hasOwnEngine = true;
      startOwnEngine(documentImpl);
    },
    toNodeList(elements) {
      // Older versions give the public list here, and newer ones its implementation.
      const made: Internals = emptyImpl.querySelectorAll('*');
      const list: Internals = unwrap(made) ?? made;
      list._list = elements;
      return list[WRAPPER];
    },
  };
  const samples = samplesOf(document);
  if (!makesNodeLists(library, samples[0])) return null;
  return {
    name: 'jsdom',
    samples,
    library,
    xpath: jsdomSupport(window, unwrap),
    servesStyles: () => hasCascadeSlot(documentImpl),
    installHooks: () => serveJsdomCascade(documentImpl, { unwrap, WRAPPER }),
  };
}
