// The index as one more host, whose nodes are numbers. It holds the tree's shape and names, and
// reads attributes, text and state from the tree itself.

import { ELEMENT_NODE, type Host, type Query } from '../host';
import { createQuery, once } from '../query';
import { Postings } from './postings';
import { scanner } from './scan';
import { NONE, numberOf, type Snapshot } from './snapshot';

/** Property keys are interned, and so compare with the literals of emitted code by address. */
const interned = (text: string): string => Object.keys({ [text]: 0 })[0];

function numberNames<N>(
  host: Host<N>,
  { nodes, isTopAnElement }: Snapshot<N>,
): [string[], Int32Array] {
  const names = [''];
  const ids = new Int32Array(nodes.length);
  const known = new Map<string, number>();
  for (let number = isTopAnElement ? 0 : 1; number < nodes.length; number++) {
    const name = host.localName(nodes[number]);
    let id = known.get(name);
    if (id === undefined) known.set(name, (id = names.push(interned(name)) - 1));
    ids[number] = id;
  }
  return [names, ids];
}

export function indexedHost<N>(base: Host<N>, snapshot: Snapshot<N>): Host<number> {
  const { nodes, parents, ends, previousSiblings, isTopAnElement } = snapshot;
  const [names, nameIds] = numberNames(base, snapshot);
  const firstElement = isTopAnElement ? 0 : 1;
  const topType = base.nodeType(nodes[0]);
  const { wrap, attribute } = base;

  const createBaseQuery = (): Query<N> => createQuery(base, nodes[0], null, null, null);
  const onBase = (query: Query<number>): Query<N> => once(query, base, createBaseQuery);

  return {
    html: base.html,
    trustsBuiltIn: base.trustsBuiltIn,
    unwrap: (node) => numberOf(base, snapshot, base.unwrap(node)),
    wrap: (node) => wrap(nodes[node]),
    nodeType: (node) => (node === 0 ? topType : ELEMENT_NODE),
    parentNode: (node) => (node === 0 ? null : parents[node]),
    parent: (node) => (parents[node] < firstElement ? null : parents[node]),
    firstChild: (node) => (ends[node] > node + 1 ? node + 1 : null),
    next: (node) => (node !== 0 && ends[node] < ends[parents[node]] ? ends[node] : null),
    previous: (node) => (previousSiblings[node] === NONE ? null : previousSiblings[node]),
    content(element) {
      const content: (N | number | string)[] = base.content(nodes[element]);
      for (let place = 0, child = element + 1; child < ends[element]; place++) {
        if (typeof content[place] === 'string') continue;
        content[place] = child;
        child = ends[child];
      }
      return content as (number | string)[];
    },
    localName: (element) => names[nameIds[element]],
    hasName: (element, name) => names[nameIds[element]] === name,
    namespace: (element, query) => base.namespace(nodes[element], onBase(query)),
    attribute: (element, name) => attribute(nodes[element], name),
    attributes: (element, query) => base.attributes(nodes[element], onBase(query)),
    state: (element, pseudoClass, query) => base.state(nodes[element], pseudoClass, onBase(query)),
    inQuirksMode: () => base.inQuirksMode(nodes[0]),
    collect: scanner(new Postings(base, snapshot, names, nameIds), ends),
    sort: (elements) => Array.from(Int32Array.from(elements).sort()),
  };
}
