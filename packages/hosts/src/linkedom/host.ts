// linkedom keeps a whole tree in one doubly linked list: an element, its attributes, its content,
// then an end marker.

import { ELEMENT_NODE, equalsLower, type Host } from '@joyquery/core';
import { hasLocalPart, inferNamespaces, isPlainAttribute } from '../common/infer-namespaces';
import { reportsChanges } from './change-flag';
import { watchLinkedom } from './signal';
import {
  ATTRIBUTE_NODE,
  END_MARKER,
  parentOf,
  TEXT_NODE,
  type Item,
  type Links,
} from './structure';
import { isQuirkyDoctype } from '../common/quirks';
import { endingBits, lengthBits, passesNameFilter } from '../common/name-filter';
import { stateFromTree } from '../state/state';

export function linkedomHost(links: Links, html: boolean): Host<Item> {
  const { next: NEXT, prev: PREV, start: START, end: END, value: VALUE } = links;
  /** Found out on first need, which a small tree never has. */
  let canWatch: boolean | undefined;
  const isNamed = html ? equalsLower : hasLocalPart;
  const valueOf = (item: Item): string => item[VALUE] as unknown as string;
  const isAttributeNamed = (actual: string, name: string): boolean =>
    html ? equalsLower(actual, name) : actual === name && isPlainAttribute(name, false);
  /** A template's contents are in the list, as if they were its children. */
  const isTemplate = (name: string): boolean => html && equalsLower(name, 'template');

  /** The first element from `item` on, unless the parent ends first. */
  function elementFrom(item: Item | null): Item | null {
    for (; item !== null; item = item[NEXT]) {
      const { nodeType } = item;
      if (nodeType === ELEMENT_NODE) return item;
      if (nodeType === END_MARKER) break;
    }
    return null;
  }

  function writtenAttributes(element: Item): [string, string][] {
    const pairs: [string, string][] = [];
    for (let item = element[NEXT]; item.nodeType === ATTRIBUTE_NODE; item = item[NEXT]) {
      pairs.push([item.name, valueOf(item)]);
    }
    return pairs;
  }

  return {
    html,
    trustsBuiltIn: false,
    unwrap: (node) => node as Item,
    wrap: (node) => node,
    nodeType: (node) => node.nodeType,
    parentNode: (node) => parentOf(links, node),
    parent(node) {
      if (node.parentNode?.nodeType === ELEMENT_NODE) return node.parentNode;
      const parent = parentOf(links, node);
      return parent?.nodeType === ELEMENT_NODE ? parent : null;
    },
    firstChild: (node) => (isTemplate(node.localName) ? null : elementFrom(node[NEXT])),
    next: (node) => elementFrom(node[END][NEXT]),
    previous(node) {
      for (let item: Item | null = node[PREV]; item !== null; item = item[PREV]) {
        const { nodeType } = item;
        if (nodeType === END_MARKER) return item[START];
        if (nodeType === ELEMENT_NODE || nodeType === ATTRIBUTE_NODE) break;
      }
      return null;
    },
    content(element) {
      const content: (Item | string)[] = [];
      if (isTemplate(element.localName)) return content;
      for (
        let item = element[NEXT], type;
        (type = item.nodeType) !== END_MARKER;
        item = item[NEXT]
      ) {
        if (type === TEXT_NODE || type === 4) content.push(valueOf(item));
        if (type !== ELEMENT_NODE) continue;
        content.push(item);
        item = item[END];
      }
      return content;
    },
    hasName: (element, name) => isNamed(element.localName, name),
    ...inferNamespaces(html, (element: Item) => element.localName, writtenAttributes),
    attribute(element, name) {
      for (let item = element[NEXT]; item.nodeType === ATTRIBUTE_NODE; item = item[NEXT]) {
        if (isAttributeNamed(item.name, name)) return valueOf(item);
      }
      return null;
    },
    reader: {
      writtenName: (element) => element.localName,
      eachAttribute(element, visit) {
        for (let item = element[NEXT]; item.nodeType === ATTRIBUTE_NODE; item = item[NEXT]) {
          if (isPlainAttribute(item.name, html)) visit(item.name, item);
        }
      },
      valueOf,
    },
    state: stateFromTree,
    inQuirksMode: (node) => html && isQuirkyDoctype((node.ownerDocument ?? node).doctype),
    collect(query, root, { names, attribute }, test, limit) {
      const found: Item[] = [];
      if (isTemplate(root.localName)) return found;
      const end = root[END];
      const lengths = lengthBits(names, !html);
      const endings = endingBits(names);
      let visited = 0;
      /** An element that gets its test once the hinted attribute turns up. */
      let waiting: Item | null = null;
      // Each kind of item follows its link in a place of its own, which V8 then keeps monomorphic.
      for (let item: Item | null = root[NEXT]; item !== end && item !== null;) {
        const type: number = item.nodeType;
        let candidate: Item | null = null;
        if (type === TEXT_NODE) {
          item = item[NEXT];
        } else if (type === END_MARKER) {
          item = item[NEXT];
        } else if (type === ATTRIBUTE_NODE) {
          if (waiting !== null && isAttributeNamed(item.name, attribute!)) {
            candidate = waiting;
            waiting = null;
          }
          item = item[NEXT];
        } else if (type === ELEMENT_NODE) {
          visited++;
          const name: string = item.localName;
          const skipsContent: boolean = name.length === 8 && isTemplate(name);
          waiting = null;
          if (names === undefined || passesNameFilter(name, lengths, endings)) {
            if (attribute === undefined || skipsContent) candidate = item;
            else waiting = item;
          }
          item = skipsContent ? item[END] : item[NEXT];
        } else {
          item = item[NEXT];
        }
        if (candidate !== null && test(candidate, query) && found.push(candidate) === limit) break;
      }
      query.visited += visited;
      return found;
    },
    watch(top) {
      canWatch ??= reportsChanges((top.ownerDocument ?? top) as unknown as Document);
      return canWatch ? watchLinkedom(links, top) : undefined;
    },
  };
}
