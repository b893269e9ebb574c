// State that the document holds: the URL's target, and custom element definitions.

import { DOCUMENT_NODE, once, treeTop, type Query } from '@joyquery/core';
import { has, htmlName, is, live, searchTree } from './elements';
import type { Records } from './records';

const RESERVED_NAMES =
  /^(annotation-xml|color-profile|font-face(-(src|uri|format|name))?|missing-glyph)$/;

function decoded(fragment: string): string {
  try {
    return decodeURIComponent(fragment);
  } catch {
    return fragment;
  }
}

function findTarget<N>(query: Query<N>): N | null {
  const { nodeType, wrap, attribute } = query.host;
  const top = treeTop(query);
  const url = nodeType(top) === DOCUMENT_NODE ? (wrap(top) as Partial<Document>).URL : undefined;
  const fragment = url?.match(/#(.+)/)?.[1];
  for (const name of fragment ? [fragment, decoded(fragment)] : []) {
    const isAnchor = (element: N): boolean =>
      is(element, 'a', query) && attribute(element, 'name') === name;
    const target =
      searchTree(query, { attribute: 'id' }, (element) => attribute(element, 'id') === name)[0] ??
      searchTree(query, { names: ['a'] }, isAnchor)[0];
    if (target !== undefined) return target;
  }
  return null;
}

export function isTarget<N>(element: N, query: Query<N>, records: Records<N>): boolean {
  const recorded = records.target?.(element);
  return element === (recorded === undefined ? once(query, findTarget, findTarget<N>) : recorded);
}

function hasCustomClass(element: object): boolean {
  const own = element.constructor;
  for (let base = own; (base = Object.getPrototypeOf(base));) {
    if (base.name === 'HTMLElement') return own.name !== 'HTMLUnknownElement';
  }
  return false;
}

export function isDefined<N>(element: N, query: Query<N>, records: Records<N>): boolean {
  if (records.isDefined) return records.isDefined(element);
  const name = htmlName(element, query);
  const isAutonomous = /^[a-z].*-/.test(name) && !RESERVED_NAMES.test(name);
  if (!isAutonomous && (name === '' || !has(element, 'is', query))) return true;
  const document = live(element, 'ownerDocument', query) as Document | undefined;
  const registry = document?.defaultView?.customElements;
  // A document without a window can hold defined elements too.
  if (!registry) return isAutonomous && hasCustomClass(query.host.wrap(element));
  const definition = registry.get(isAutonomous ? name : query.host.attribute(element, 'is')!);
  return definition !== undefined && query.host.wrap(element) instanceof definition;
}
