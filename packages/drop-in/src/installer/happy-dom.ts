// happy-dom's prototypes are shared, but a node knows its window.

import { METHOD_NAMES } from './dom-method';
import {
  makesNodeLists,
  prototypesOf,
  samplesOf,
  symbolOf,
  type Dom,
  type Internals,
  type Library,
} from './dom';
import { serveHappyDomCascade } from './happy-dom-cascade';

type Symbols = Record<'window' | 'ownerDocument' | 'nodeArray' | 'proxy', symbol>;

/** Apart from the probe, whose closures would keep the first window alive. */
function happyDomLibrary(symbols: Symbols, readChildNodes: () => object): Library {
  const { window: WINDOW, ownerDocument: OWNER, nodeArray: NODES, proxy: PROXY } = symbols;
  const windowOf = (node: Internals): Internals => (node[OWNER] ?? node)[WINDOW];
  return {
    keyOf: windowOf,
    lenientMembers: ['list'],
    windowOf,
    // A form or select is a proxy, but binds its methods to the object behind it.
    nodeOf: (receiver) => receiver[PROXY] ?? receiver,
    // The constructor is guarded, but `childNodes` makes a list of whatever array it finds.
    toNodeList: (elements) => readChildNodes.call({ [NODES]: elements }),
  };
}

/** A form or select that has been queried holds happy-dom's method, bound to itself. */
function unbindMethods(document: Document): void {
  for (const tagName of ['form', 'select']) {
    for (const element of Array.from<Internals>(document.getElementsByTagName(tagName))) {
      for (const name of METHOD_NAMES) {
        if (element[name]?.name === `bound ${name}`) delete element[name];
      }
    }
  }
}

export function probeHappyDom(window: Window): Dom | null {
  const { document } = window;
  if (!symbolOf(document, 'elementArray')) return null;
  const symbols = {
    window: symbolOf(document, 'window') ?? symbolOf(document, 'ownerWindow'),
    ownerDocument: symbolOf(document, 'ownerDocument'),
    nodeArray: symbolOf(document, 'nodeArray'),
    proxy: symbolOf(document.createElement('form'), 'proxy'),
  };
  const nodePrototype = prototypesOf(document).find((owner) => Object.hasOwn(owner, 'childNodes'));
  const { get } = Object.getOwnPropertyDescriptor(nodePrototype, 'childNodes')!;
  const library = happyDomLibrary(symbols as Symbols, get!);
  const samples = samplesOf(document);
  if (!library.keyOf(samples[0]) || !makesNodeLists(library, samples[0])) return null;
  return {
    samples,
    library,
    installHooks() {
      unbindMethods(document);
      return serveHappyDomCascade(window);
    },
  };
}
