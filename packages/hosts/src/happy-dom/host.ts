// A happy-dom node has an array of its child elements, and no links between siblings.

import {
  DOCUMENT_NODE,
  ELEMENT_NODE,
  equalsLower,
  FRAGMENT_NODE,
  HTML_NAMESPACE,
  lowerCase,
  type Host,
} from '@joyquery/core';
import { watchHappyDom } from './signal';
import { NODE_KEYS, type Fields, type Symbols } from './structure';
import { hasLocalPart, inferNamespaces, isPlainAttribute } from '../common/infer-namespaces';
import { symbolsOf, type Library } from '../common/library';
import { isQuirkyDoctype } from '../common/quirks';
import { endingBits, lengthBits, passesNameFilter } from '../common/name-filter';
import { stateFromTree } from '../state/state';

export function probeHappyDom(document: Document): Library | null {
  const [, contentType] = symbolsOf(document, 'elementArray', 'contentType') ?? [];
  if (!contentType) return null;
  const element = document.createElement('a') as unknown as Fields;
  const ofNode = symbolsOf(element, ...NODE_KEYS)!;
  const keys = Object.fromEntries(NODE_KEYS.map((key, place) => [key, ofNode[place]]));
  const [itemsByName] = symbolsOf(element[keys.attributes] as object, 'itemsByName')!;
  const [value] = symbolsOf(document.createAttribute('b'), 'value')!;
  const symbols = { ...keys, itemsByName, value, contentType } as Symbols;

  const arrays = [symbols.nodeArray, symbols.elementArray, symbols.mutationListeners];
  const isAsExpected =
    element[symbols.nodeType] === ELEMENT_NODE &&
    equalsLower(element[symbols.tagName], 'a') &&
    element[symbols.parentNode] === null &&
    arrays.every((key) => Array.isArray(element[key])) &&
    typeof (element[symbols.attributes] as Fields)[itemsByName].get === 'function';
  return isAsExpected ? happyDomLibrary(symbols) : null;
}

/** Apart from the probe, whose closures would keep the probed document alive. */
function happyDomLibrary(symbols: Symbols): Library {
  const { nodeType: TYPE, ownerDocument: OWNER, contentType } = symbols;

  const inHtml = happyDomHost(symbols, true);
  const inXml = happyDomHost(symbols, false);
  return {
    hostOf(node) {
      const type: unknown = (node as Fields)[TYPE];
      if (type !== ELEMENT_NODE && type !== DOCUMENT_NODE && type !== FRAGMENT_NODE) return null;
      const owner = (type === DOCUMENT_NODE ? node : (node as Fields)[OWNER]) as Fields;
      return owner[contentType] === 'text/html' ? inHtml : inXml;
    },
  };
}

/** Up to this many siblings, looking through them beats a lookup. */
const FEW_SIBLINGS = 24;

/** Where each element with many siblings was last seen among its siblings. Checked before use. */
const places = new WeakMap<Fields, number>();

function placeOf(element: Fields, siblings: Fields[]): number {
  if (siblings.length <= FEW_SIBLINGS) return siblings.indexOf(element);
  const place = places.get(element);
  if (place !== undefined) {
    // A change usually shifts elements by a little.
    for (let distance = 0; distance < siblings.length; distance++) {
      const near = siblings[place - distance] === element ? place - distance : place + distance;
      if (siblings[near] !== element) continue;
      if (distance > 0) places.set(element, near);
      return near;
    }
  }
  siblings.forEach((sibling, at) => places.set(sibling, at));
  return siblings.indexOf(element);
}

function happyDomHost(symbols: Symbols, html: boolean): Host<Fields> {
  const { nodeType: TYPE, parentNode: PARENT, elementArray: CHILDREN } = symbols;
  // In HTML, `localName` loses the `o:` of `<o:p>`. In XML, `tagName` loses XHTML's letter case.
  const NAME = html ? symbols.tagName : symbols.localName;
  const { attributes: ATTRIBUTES, itemsByName: BY_NAME, value: VALUE } = symbols;
  const isNamed = html ? equalsLower : hasLocalPart;
  const qualifiedName = (element: Fields): string => {
    const prefix: string | null = html ? null : element[symbols.prefix];
    return prefix ? `${prefix}:${element[NAME]}` : element[NAME];
  };
  const attributesByName = (element: Fields): Map<string, Fields[]> => element[ATTRIBUTES][BY_NAME];

  function sibling(element: Fields, offset: number): Fields | null {
    const parent: Fields | null = element[PARENT];
    if (parent === null) return null;
    const siblings: Fields[] = parent[CHILDREN];
    const place = placeOf(element, siblings) + offset;
    return place >= 0 && place < siblings.length ? siblings[place] : null;
  }

  function attributeNode(element: Fields, name: string): Fields | undefined {
    const byName = attributesByName(element);
    if (byName.size === 0) return undefined;
    const exact = byName.get(name);
    if (exact !== undefined) return isPlainAttribute(name, html) ? exact[0] : undefined;
    if (!html || element[symbols.namespaceURI] === HTML_NAMESPACE) return undefined;
    for (const [written, [node]] of byName) if (equalsLower(written, name)) return node;
    return undefined;
  }

  return {
    html,
    trustsBuiltIn: false,
    unwrap: (node) => node as Fields,
    wrap: (node) => node,
    nodeType: (node) => node[TYPE],
    parentNode: (node) => node[PARENT],
    parent(node) {
      const parent: Fields | null = node[PARENT];
      return parent !== null && parent[TYPE] === ELEMENT_NODE ? parent : null;
    },
    firstChild: (node) => node[CHILDREN][0] ?? null,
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
      Array.from(attributesByName(element), ([name, [node]]) => [name, node[VALUE]]),
    ),
    attribute: (element, name) => attributeNode(element, name)?.[VALUE] ?? null,
    reader: {
      writtenName: (element) => element[NAME],
      eachAttribute(element, visit) {
        const byName = attributesByName(element);
        if (byName.size === 0) return;
        byName.forEach((nodes, name) => {
          const asked = html ? lowerCase(name) : name;
          const isFindable =
            asked === name
              ? isPlainAttribute(name, html)
              : attributeNode(element, asked) === nodes[0];
          if (isFindable) visit(name, nodes[0]);
        });
      },
      valueOf: (node: Fields) => node[VALUE],
      // Assigning `Attr.value` tells nobody.
      hidesValueChanges: true,
      // `slotchange` is dispatched first.
      lateAttribute: 'slot',
    },
    state: stateFromTree,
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
