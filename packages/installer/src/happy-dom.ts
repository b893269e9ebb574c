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
  type Paste,
} from './dom';
import { hasMatchCache, serveHappyDomCascade } from './happy-dom-cascade';
import { happyDomPastes, pastingSamples } from './happy-dom-pastes';
import { override, undoAll, type Undo } from './override';
import { happyDomSupport } from './xpath/libraries';

const FIELDS = [
  'ownerDocument',
  'nodeArray',
  'elementArray',
  'tagName',
  'formNode',
  'selectNode',
] as const;

type Symbols = Record<(typeof FIELDS)[number] | 'window', symbol>;

/** Not part of the probe, because a closure made there would keep the first window alive. */
function happyDomLibrary(symbols: Symbols, readChildNodes: () => object, pastes: Paste[]): Library {
  const { window: WINDOW, ownerDocument: OWNER, nodeArray: NODES, tagName: NAME } = symbols;
  const windowOf = (node: Internals): Internals => (node[OWNER] ?? node)[WINDOW];
  return {
    keyOf: windowOf,
    pastes,
    windowOf,
    // A form or select is a proxy, but binds its methods to the object behind it.
    nodeOf(receiver) {
      if (receiver[NAME] === 'FORM') return receiver[symbols.formNode] ?? receiver;
      return (receiver[NAME] === 'SELECT' && receiver[symbols.selectNode]) || receiver;
    },
    // The constructor is guarded, but `childNodes` makes a list of whatever array it finds.
    toNodeList: (elements) => readChildNodes.call({ [NODES]: elements }),
  };
}

/** A form or select that was queried before `install` has its own, bound copy of happy-dom's method. */
function unbindMethods(document: Internals, { elementArray, tagName }: Symbols): void {
  // Asked for a method that it lacks, a form would search for a control of that name.
  const names = METHOD_NAMES.filter((name) => name !== 'webkitMatchesSelector');
  const pending: Internals[] = [document];
  for (let node; (node = pending.pop());) {
    for (const child of node[elementArray]) pending.push(child);
    if (node[tagName] !== 'FORM' && node[tagName] !== 'SELECT') continue;
    for (const name of names) if (node[name].name === `bound ${name}`) delete node[name];
  }
}

/**
 * happy-dom's `document instanceof Document` is false. Libraries such as htmx 2 ask that before they
 * call `querySelector`.
 */
function recogniseDocuments({ Document }: typeof globalThis): Undo {
  const sharedClass = Object.getPrototypeOf(Document) as typeof Document;
  function hasInstance(this: unknown, value: unknown): boolean {
    const type = this === Document ? sharedClass : this;
    return Function.prototype[Symbol.hasInstance].call(type, value);
  }
  return override(Document, Symbol.hasInstance, { value: hasInstance });
}

export function probeHappyDom(window: Window): Dom | null {
  const { document } = window;
  if (!symbolOf(document, 'elementArray')) return null;
  const samples = [...samplesOf(document), ...pastingSamples(document)] as const;
  const symbols = {
    ...Object.fromEntries(FIELDS.map((field) => [field, symbolOf(samples[0], field)])),
    window: symbolOf(document, 'window') ?? symbolOf(document, 'ownerWindow'),
  } as Symbols;
  if (!Object.values(symbols).every(Boolean)) return null;
  const nodePrototype = prototypesOf(document).find((owner) => Object.hasOwn(owner, 'childNodes'));
  const { get } = Object.getOwnPropertyDescriptor(nodePrototype, 'childNodes')!;
  const library = happyDomLibrary(symbols, get!, happyDomPastes(samples[0]));
  if (!library.keyOf(samples[0]) || !makesNodeLists(library, samples[0])) return null;
  const realm = library.windowOf(document) as Window & typeof globalThis;
  return {
    name: 'happy-dom',
    samples,
    library,
    xpath: happyDomSupport(realm),
    servesStyles: () => hasMatchCache(document),
    installHooks() {
      unbindMethods(document, symbols);
      return undoAll([serveHappyDomCascade(window), recogniseDocuments(realm)]);
    },
  };
}
