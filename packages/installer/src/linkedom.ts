// linkedom's prototypes are shared, and nothing ties a new document to the window whose `DOMParser`
// made it. So every document is served: by its own installation, or else by the newest.

import {
  makesNodeLists,
  samplesOf,
  symbolOf,
  type Dom,
  type Internals,
  type Library,
  type Paste,
} from './dom';
import { escaped } from './pasted-names';
import { linkedomSupport } from './xpath/libraries';

const documentOf = (node: Internals): Internals => node.ownerDocument ?? node;

/** In place of an empty name, which nothing has. */
const NO_NAME = 'a:not(*)';

/** All but `define` make selectors only in `linkedom/cached`. */
const PASTES: Paste[] = [
  { members: ['define'], namesIn: (_, [name]) => [name], selectorFor: (name) => name },
  {
    members: ['getElementById'],
    namesIn: (_, args) => args.map(String),
    selectorFor: (id) => `#${id}`,
    escape: (id) => escaped(id) || NO_NAME,
  },
  {
    members: ['getElementsByClassName'],
    namesIn: (_, args) => args.map(String),
    selectorFor: (names) => `.${names}`,
    escape: (names) =>
      names
        .match(/[^ \t\n\f\r]+/g)
        ?.map(escaped)
        .join('.') ?? NO_NAME,
  },
  {
    members: ['getElementsByTagName'],
    namesIn: (_, [name]) => [name],
    selectorFor: (name) => name,
    escape: (name) => (name === '*' ? name : escaped(name) || NO_NAME),
  },
];

function linkedomLibrary(NodeList: ArrayConstructor): Library {
  return {
    keyOf: documentOf,
    sharedKey: NodeList,
    pastes: PASTES,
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
  if (!makesNodeLists(library, samples[0])) return null;
  return {
    name: 'linkedom',
    samples,
    library,
    xpath: linkedomSupport(document),
    servesStyles: () => false,
  };
}
