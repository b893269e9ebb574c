// The index as one more host, whose nodes are numbers. It holds the tree's shape and names, and
// reads values, text and state from the tree itself.

import { ELEMENT_NODE, type Host, type Query } from '../host';
import { createQuery, once } from '../query';
import { Postings } from './postings';
import { scanner } from './scan';
import { NONE, numberOf, type Snapshot } from './snapshot';

export function indexedHost<N>(base: Host<N>, snapshot: Snapshot<N>): Host<number> {
  const { nodes, parents, ends, previousSiblings, attributeStarts, attributeCells } = snapshot;
  const { names, ids: nameIds } = snapshot.elementNames;
  const { names: attributeNames, ids: attributeIds } = snapshot.attributeNames;
  const { valueOf, hidesValueChanges } = base.reader!;
  const firstElement = snapshot.isTopAnElement ? 0 : 1;
  const topType = base.nodeType(nodes[0]);
  const isWrapped = base.wrap(nodes[0]) !== nodes[0];
  const publicNodes = isWrapped ? nodes.map(base.wrap) : (nodes as readonly object[]);

  function attribute(element: number, name: string): string | null {
    for (let at = attributeStarts[element]; at < attributeStarts[element + 1]; at++) {
      if (attributeNames[attributeIds[at]] === name) return valueOf(attributeCells[at]);
    }
    return null;
  }

  const createBaseQuery = (): Query<N> => createQuery(base, nodes[0], null, null, null);
  const onBase = (query: Query<number>): Query<N> => once(query, base, createBaseQuery);

  return {
    html: base.html,
    trustsBuiltIn: base.trustsBuiltIn,
    unwrap: (node) => numberOf(base, snapshot, base.unwrap(node)),
    wrap: (node) => publicNodes[node],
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
    namespaceFollowsName: base.namespaceFollowsName,
    attribute,
    attributes: (element, query) => base.attributes(nodes[element], onBase(query)),
    state: (element, pseudoClass, query) => base.state(nodes[element], pseudoClass, onBase(query)),
    inQuirksMode: () => base.inQuirksMode(nodes[0]),
    collect: scanner(new Postings(snapshot, hidesValueChanges ? null : attribute), ends),
    sort: (elements) => Array.from(Int32Array.from(elements).sort()),
  };
}
