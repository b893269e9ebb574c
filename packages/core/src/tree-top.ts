import { DOCUMENT_NODE, FRAGMENT_NODE, type Query } from './host';
import { treeTop } from './query';

export function isRoot<N>(query: Query<N>, element: N): boolean {
  const above = query.host.parentNode(element);
  return above !== null && query.host.nodeType(above) === DOCUMENT_NODE;
}

function hostOfShadowRoot<N>(query: Query<N>, node: N | null): N | null {
  const { nodeType, wrap, unwrap } = query.host;
  if (node === null || nodeType(node) !== FRAGMENT_NODE) return null;
  const { host } = wrap(node) as { host?: object };
  return host ? unwrap(host) : null;
}

/** The host of the shadow tree that the query runs in. */
export function shadowHost<N>(_element: N, query: Query<N>): N | null {
  return hostOfShadowRoot(query, treeTop(query));
}

export function shadowIncludingParent<N>(element: N, query: Query<N>): N | null {
  return query.host.parent(element) ?? hostOfShadowRoot(query, query.host.parentNode(element));
}
