// linkedom's prototypes are shared, and nothing ties a new document to the window whose `DOMParser`
// made it. So every document is served: by its own installation, or else by the newest.

import { makesNodeLists, samplesOf, symbolOf, type Dom, type Internals, type Library } from './dom';

const documentOf = (node: Internals): Internals => node.ownerDocument ?? node;

function linkedomLibrary(NodeList: ArrayConstructor): Library {
  return {
    keyOf: documentOf,
    sharedKey: NodeList,
    // All but `define` make selectors only in `linkedom/cached`.
    lenientMembers: ['getElementById', 'getElementsByClassName', 'getElementsByTagName', 'define'],
    // Other definitions upgrade elements, whose callbacks must be served.
    needsOwnEngine: (member, [name]) => member !== 'define' || String(name).includes('.'),
    windowOf: (node) => documentOf(node).defaultView,
    nodeOf: (receiver) => receiver,
    toNodeList(elements) {
      const list = new NodeList<object>();
      for (let place = 0; place < elements.length; place++) list[place] = elements[place];
      return list;
    },
  };
}

export function probeLinkedom({ document }: Window): Dom | null {
  if (!symbolOf(document, 'next') || !symbolOf(document, 'end')) return null;
  const samples = [...samplesOf(document), document.defaultView!.customElements] as const;
  const NodeList = (samples[0] as Element).childNodes.constructor as ArrayConstructor;
  const library = linkedomLibrary(NodeList);
  return makesNodeLists(library, samples[0]) ? { samples, library } : null;
}
