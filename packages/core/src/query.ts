import { DOCUMENT_NODE, ELEMENT_NODE, type BoundFunctions, type Host, type Query } from './host';

const INITIAL_FUEL = 64;

export function createQuery<N>(
  host: Host<N>,
  root: N | null,
  origin: N | null,
  scope: N | null,
  functions: BoundFunctions | null,
): Query<N> {
  return {
    host,
    root,
    origin,
    scope,
    functions,
    mayUseBuiltIn: false,
    visited: 0,
    fuel: INITIAL_FUEL,
    quirks: undefined,
    memo: undefined,
  };
}

export function queryUnder<N>(host: Host<N>, root: N, functions: BoundFunctions | null): Query<N> {
  const type = host.nodeType(root);
  const origin = type === ELEMENT_NODE ? root : null;
  const scope = type === DOCUMENT_NODE ? host.firstChild(root) : origin;
  return createQuery(host, root, origin, scope, functions);
}

/** Works a fact out once per query. */
export function once<N, T>(query: Query<N>, key: unknown, compute: (query: Query<N>) => T): T {
  const memo = (query.memo ??= new Map());
  let fact = memo.get(key) as T | undefined;
  if (fact === undefined) memo.set(key, (fact = compute(query)));
  return fact;
}

const emptyMap = <K, V>(): Map<K, V> => new Map();

/** The query's memo of elements, under a key that only one kind of search uses. */
export function memoFor<N, T>(query: Query<N>, key: unknown): Map<N, T> {
  return once(query, key, emptyMap<N, T>);
}

/** The document, fragment or detached element that holds `node`. */
export function topOf<N>(host: Host<N>, node: N): N {
  for (let above; (above = host.parentNode(node)) !== null;) node = above;
  return node;
}

export function contextNode<N>(query: Query<N>): N {
  return query.root ?? query.scope!;
}

export function treeTop<N>(query: Query<N>): N {
  return once(query, treeTop, () => topOf(query.host, contextNode(query)));
}
