// linkedom's prototypes are shared, and nothing ties a new document to the window whose `DOMParser`
// made it. So every document is served: by its own installation, or else by the newest.

import { makesNodeLists, samplesOf, symbolOf, type Dom, type Internals, type Library } from './dom';

const documentOf = (node: Internals): Internals => node.ownerDocument ?? node;

function linkedomLibrary(NodeList: ArrayConstructor): Library {
  return {
    keyOf: documentOf,
    sharedKey: NodeList,
    // In `linkedom/cached`.
    lenientMembers: ['getElementById'],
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
  const samples = samplesOf(document);
  const NodeList = (samples[0] as Element).childNodes.constructor as ArrayConstructor;
  const library = linkedomLibrary(NodeList);
  return makesNodeLists(library, samples[0]) ? { samples, library } : null;
}
