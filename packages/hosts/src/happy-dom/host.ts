// A happy-dom node has an array of its child elements, and no links between siblings.

import {
  DOCUMENT_NODE,
  ELEMENT_NODE,
  equalsLower,
  HTML_NAMESPACE,
  lowerCase,
  type Host,
} from '@joyquery/core';
import { hasLocalPart, inferNamespaces, isPlainAttribute } from '../common/infer-namespaces';
import { endingBits, lengthBits, passesNameFilter } from '../common/name-filter';
import { placeOf } from '../common/place-of';
import { isQuirkyDoctype } from '../common/quirks';
import { stateWith } from '../state/state';
import type { ParentLinks } from './parents';
import { watchHappyDom } from './signal';
import type { Fields, Symbols } from './structure';

/** A form or select binds its methods to itself. Up to version 15.7 it wraps them instead. */
function isStockMethod(method: unknown, name: string): boolean {
  if (typeof method !== 'function') return false;
  return method.name === `bound ${name}` || String(method).includes('_class.prototype[key]');
}

/** Version 15 keeps one attribute under each name, and later ones an array of them. */
const nodeIn = (entry: Fields | Fields[]): Fields => (Array.isArray(entry) ? entry[0] : entry);

export function happyDomHost(
  symbols: Symbols,
  { listed, parentOf, childAt }: ParentLinks,
  html: boolean,
): Host<Fields> {
  const { nodeType: TYPE, elementArray: CHILDREN } = symbols;
  // In HTML, `localName` loses the `o:` of `<o:p>`. In XML, `tagName` loses XHTML's letter case.
  const NAME = html ? symbols.tagName : symbols.localName;
  const { attributes: ATTRIBUTES, itemsByName: BY_NAME, value: VALUE } = symbols;
  const isNamed = html ? equalsLower : hasLocalPart;
  const qualifiedName = (element: Fields): string => {
    const prefix: string | null = html ? null : element[symbols.prefix];
    return prefix ? `${prefix}:${element[NAME]}` : element[NAME];
  };
  const attributesByName = (element: Fields): Map<string, Fields> => element[ATTRIBUTES][BY_NAME];

  function sibling(element: Fields, offset: number): Fields | null {
    const parent = parentOf(element);
    if (parent === null) return null;
    const place = placeOf(element, parent[CHILDREN]);
    return place >= 0 ? childAt(parent, place + offset) : null;
  }

  function attributeNode(element: Fields, name: string): Fields | undefined {
    const byName = attributesByName(element);
    if (byName.size === 0) return undefined;
    const exact = byName.get(name);
    if (exact !== undefined) return isPlainAttribute(name, html) ? nodeIn(exact) : undefined;
    if (!html || element[symbols.namespaceURI] === HTML_NAMESPACE) return undefined;
    for (const [written, entry] of byName) if (equalsLower(written, name)) return nodeIn(entry);
    return undefined;
  }

  return {
    html,
    trustsBuiltIn: false,
    isStockMethod,
    unwrap: (node) => listed(node as Fields),
    wrap: (node) => node,
    nodeType: (node) => node[TYPE],
    parentNode: parentOf,
    parent(node) {
      const parent = parentOf(node);
      return parent !== null && parent[TYPE] === ELEMENT_NODE ? parent : null;
    },
    firstChild: (node) => childAt(node, 0),
    next: (node) => sibling(node, 1),
    previous: (node) => sibling(node, -1),
    content: (element) =>
      (element[symbols.nodeArray] as Fields[]).map((child) => {
        const type: number = child[TYPE];
        if (type === ELEMENT_NODE) return child;
        return type === 3 || type === 4 ? (child as unknown as Text).data : '';
      }),
    hasName: (element, name) => isNamed(element[NAME], name),
    ...inferNamespaces(html, qualifiedName, (element) =>
      Array.from(attributesByName(element), ([name, entry]) => [name, nodeIn(entry)[VALUE]]),
    ),
    attribute: (element, name) => attributeNode(element, name)?.[VALUE] ?? null,
    reader: {
      writtenName: (element) => element[NAME],
      eachAttribute(element, visit) {
        const byName = attributesByName(element);
        if (byName.size === 0) return;
        byName.forEach((entry, name) => {
          const node = nodeIn(entry);
          const asked = html ? lowerCase(name) : name;
          const isFindable =
            asked === name ? isPlainAttribute(name, html) : attributeNode(element, asked) === node;
          if (isFindable) visit(name, node);
        });
      },
      valueOf: (node: Fields) => node[VALUE],
      // Assigning `Attr.value` tells nobody.
      hidesValueChanges: true,
      // `slotchange` is dispatched first.
      lateAttribute: 'slot',
    },
    state: stateWith({ focused: (document) => document[symbols.activeElement] }),
    inQuirksMode(node) {
      const document = node[TYPE] === DOCUMENT_NODE ? node : node[symbols.ownerDocument];
      return html && isQuirkyDoctype((document as Document).doctype);
    },
    collect(query, root, { names, attribute }, test, limit) {
      const found: Fields[] = [];
      const openSiblings: Fields[][] = [];
      const openPlaces: number[] = [];
      let siblings: Fields[] = root[CHILDREN];
      const lengths = lengthBits(names, !html);
      const endings = endingBits(names);
      let visited = 0;
      for (let place = 0; ;) {
        if (place >= siblings.length) {
          if (openPlaces.length === 0) break;
          siblings = openSiblings.pop()!;
          place = openPlaces.pop()!;
          continue;
        }
        const element = siblings[place++];
        visited++;
        const isCandidate =
          (names === undefined || passesNameFilter(element[NAME], lengths, endings)) &&
          (attribute === undefined || attributeNode(element, attribute) !== undefined);
        if (isCandidate && test(element, query) && found.push(element) === limit) break;
        const children: Fields[] = element[CHILDREN];
        if (children.length === 0) continue;
        openSiblings.push(siblings);
        openPlaces.push(place);
        siblings = children;
        place = 0;
      }
      query.visited += visited;
      return found;
    },
    watch: (top) => watchHappyDom(symbols, top),
  };
}
