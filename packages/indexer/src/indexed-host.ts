// The index as one more host, whose nodes are numbers. It holds the tree's shape and names, and
// reads values, text and state from the tree itself.

import { createQuery, ELEMENT_NODE, once, type Host, type Query } from '@joyquery/core';
import type { Postings } from './postings';
import { scan } from './scan';
import { attributeOf, NONE, numberOf, type Snapshot } from './snapshot';

export interface Index<N> {
  readonly snapshot: Snapshot<N>;
  readonly postings: Postings;
}

/** Runs `use` with a host that reads `index`, and is good for no longer. */
type Binder<N> = <T>(index: Index<N>, use: (host: Host<number>) => T) => T;

/** One host serves every index of a library: code is linked to it once, and holds no document. */
const binders = new WeakMap<object, unknown>();

export function withIndexedHost<N, T>(
  base: Host<N>,
  index: Index<N>,
  use: (host: Host<number>) => T,
): T {
  let bind = binders.get(base) as Binder<N> | undefined;
  if (bind === undefined) binders.set(base, (bind = binderOf(base)));
  return bind(index, use);
}

function binderOf<N>(base: Host<N>): Binder<N> {
  let tree: Snapshot<N>;
  let postings: Postings;
  const { lateAttribute = '' } = base.reader!;
  const createBaseQuery = (): Query<N> => createQuery(base, tree.nodes[0], null, null, null);
  const onBase = (query: Query<number>): Query<N> => once(query, base, createBaseQuery);
  const localName = (element: number): string =>
    tree.elementNames.names[tree.elementNames.ids[element]];

  const host: Host<number> = {
    html: base.html,
    trustsBuiltIn: base.trustsBuiltIn,
    unwrap: (node) => numberOf(base, tree, base.unwrap(node)),
    wrap: (node) => tree.publicNodes[node],
    nodeType: (node) => (node === 0 ? base.nodeType(tree.nodes[0]) : ELEMENT_NODE),
    parentNode: (node) => (node === 0 ? null : tree.parents[node]),
    parent(node) {
      const parent = tree.parents[node];
      return parent > 0 || (parent === 0 && tree.isTopAnElement) ? parent : null;
    },
    firstChild: (node) => (tree.ends[node] > node + 1 ? node + 1 : null),
    next(node) {
      const { ends, parents } = tree;
      return node !== 0 && ends[node] < ends[parents[node]] ? ends[node] : null;
    },
    previous(node) {
      const previous = tree.previousSiblings[node];
      return previous === NONE ? null : previous;
    },
    content(element) {
      const { nodes, ends } = tree;
      const content: (N | number | string)[] = base.content(nodes[element]);
      for (let place = 0, child = element + 1; child < ends[element]; place++) {
        if (typeof content[place] === 'string') continue;
        content[place] = child;
        child = ends[child];
      }
      return content as (number | string)[];
    },
    localName,
    qualifiedName: (element) => base.qualifiedName(tree.nodes[element]),
    hasName: (element, name) => localName(element) === name,
    namespace: (element, query) => base.namespace(tree.nodes[element], onBase(query)),
    namespaceFollowsName: base.namespaceFollowsName,
    attribute: (element, name) =>
      name === lateAttribute
        ? base.attribute(tree.nodes[element], name)
        : attributeOf(tree, element, name),
    attributes: (element, query) => base.attributes(tree.nodes[element], onBase(query)),
    state: (element, pseudoClass, query) =>
      base.state(tree.nodes[element], pseudoClass, onBase(query)),
    inQuirksMode: () => base.inQuirksMode(tree.nodes[0]),
    collect(query, root, hint, test, limit) {
      const found = scan(postings, tree.ends, query, root, hint, test, limit);
      query.visited += (found.length === limit ? found[limit - 1] : tree.ends[root] - 1) - root;
      return found;
    },
    isIndex: true,
    sort: (elements) => Array.from(Int32Array.from(new Set(elements)).sort()),
  };

  return (index, use) => {
    // An unknown DOM may answer `state` with a query of its own.
    const outer = { tree, postings };
    ({ snapshot: tree, postings } = index);
    postings.startQuery();
    try {
      return use(host);
    } finally {
      ({ tree, postings } = outer);
    }
  };
}
