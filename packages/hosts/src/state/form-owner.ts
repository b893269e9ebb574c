import { DOCUMENT_NODE, nearest, once, shadowHost, treeTop, type Query } from '@joyquery/core';
import { has, is, searchTree } from './elements';

const isForm = <N>(element: N, query: Query<N>): boolean => is(element, 'form', query);

function elementsById<N>(query: Query<N>): Map<string | null, N> {
  const identified = searchTree(query, { attribute: 'id' }, (element) => has(element, 'id', query));
  return new Map(
    identified.reverse().map((element) => [query.host.attribute(element, 'id'), element]),
  );
}

function isConnected<N>(element: N, query: Query<N>): boolean {
  const isInDocument = query.host.nodeType(treeTop(query)) === DOCUMENT_NODE;
  return isInDocument || shadowHost(element, query) !== null;
}

export function formOwner<N>(control: N, query: Query<N>): N | null {
  const id = query.host.attribute(control, 'form');
  if (id === null || !isConnected(control, query)) {
    return nearest(query, control, query.host.parent, isForm);
  }
  const named = id === '' ? null : (once(query, elementsById, elementsById<N>).get(id) ?? null);
  return is(named, 'form', query) ? named : null;
}
