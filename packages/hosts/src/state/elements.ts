// Small questions about HTML elements that several states ask.

import {
  HTML_NAMESPACE,
  lowerCase,
  treeTop,
  type Hint,
  type Query,
  type Predicate,
} from '@joyquery/core';

const INPUT_TYPES = new Set(
  (
    'hidden text search tel url email password date month week time datetime-local number ' +
    'range color checkbox radio file submit image reset button'
  ).split(' '),
);

/** The name of an HTML element, and `''` for any other. */
export function htmlName<N>(element: N, query: Query<N>): string {
  const { namespace, localName } = query.host;
  return namespace(element, query) === HTML_NAMESPACE ? localName(element) : '';
}

export function is<N>(element: N | null, name: string, query: Query<N>): boolean {
  const { hasName, namespace } = query.host;
  return element !== null && hasName(element, name) && namespace(element, query) === HTML_NAMESPACE;
}

export function has<N>(element: N, name: string, query: Query<N>): boolean {
  return query.host.attribute(element, name) !== null;
}

/** An enumerated attribute's value, or `null`. */
export function keyword<N>(element: N, name: string, query: Query<N>): string | null {
  const value = query.host.attribute(element, name);
  return value && lowerCase(value);
}

/** The type of an `input`, and `''` for any other element. */
export function inputType<N>(element: N, query: Query<N>): string {
  if (!is(element, 'input', query)) return '';
  const type = keyword(element, 'type', query);
  return type !== null && INPUT_TYPES.has(type) ? type : 'text';
}

/** A property of the public element, which is how a host shows state that has changed. */
export function live<N>(element: N, property: string, query: Query<N>): unknown {
  return (query.host.wrap(element) as Record<string, unknown>)[property];
}

export function mayBeCustom<N>(element: N, query: Query<N>): boolean {
  return query.host.localName(element).includes('-') || has(element, 'is', query);
}

/** An element has its custom class only once it has been upgraded. */
export function isFormAssociated<N>(element: N, query: Query<N>): boolean {
  if (!query.host.localName(element).includes('-')) return false;
  const own = live(element, 'constructor', query) as { formAssociated?: unknown } | undefined;
  return Boolean(own?.formAssociated);
}

export function searchTree<N>(query: Query<N>, hint: Hint, test: Predicate<N>): N[] {
  return query.host.collect(query, treeTop(query), hint, test, Infinity);
}
