// Behind each public jsdom node is an implementation object, and those are linked into a tree.

import { ELEMENT_NODE, equalsLower, lowerCase, type Host, type IndexReader } from '@joyquery/core';
import { endingBits, lengthBits, passesNameFilter } from '../common/name-filter';
import type { Records } from '../state/records';
import { stateWith } from '../state/state';
import { countsChanges, watchJsdom } from './signal';
import { UNLINKED, type AttributeImpl, type Impl, type Links, type Structure } from './structure';

const READER: IndexReader<Impl, AttributeImpl> = {
  writtenName: (element) => element._localName,
  omitsPrefixes: true,
  eachAttribute({ _attributeList: list }, visit) {
    for (const entry of list) if (entry._namespace === null) visit(entry._localName, entry);
  },
  valueOf: (entry) => entry._value,
};

const RECORDS: Records<Impl> = {
  focused: (document) => document._lastFocusedElement,
  target: (element) => element._ownerDocument._targetElement,
  hasUserValidity: (control) => control._userValidity === true,
  isDefined: ({ _ceState: state }) => state === 'uncustomized' || state === 'custom',
};

export function jsdomHost({ unwrap, WRAPPER, TREE }: Structure, html: boolean): Host<Impl> {
  /** For a node that was not reached by a link, and so may have none. */
  const linksOf = (node: Impl): Links => node[TREE] ?? UNLINKED;
  /** Found out on first need, which a small tree never has. */
  let canWatch: boolean | undefined;
  const isNamed = html ? equalsLower : (actual: string, name: string) => actual === name;

  function elementFrom(node: Impl | null): Impl | null {
    while (node !== null && node.nodeType !== ELEMENT_NODE) node = node[TREE].nextSibling;
    return node;
  }

  function attribute({ _attributeList: list }: Impl, name: string): string | null {
    for (let place = 0; place < list.length; place++) {
      const entry = list[place];
      if (isNamed(entry._localName, name) && entry._namespace === null) return entry._value;
    }
    return null;
  }

  return {
    html,
    trustsBuiltIn: false,
    unwrap,
    wrap: (node) => node[WRAPPER],
    nodeType: (node) => node.nodeType,
    parentNode: (node) => linksOf(node).parent,
    parent(node) {
      const { parent } = linksOf(node);
      return parent !== null && parent.nodeType === ELEMENT_NODE ? parent : null;
    },
    firstChild: (node) => elementFrom(linksOf(node).firstChild),
    next: (node) => elementFrom(linksOf(node).nextSibling),
    previous(element) {
      let node = linksOf(element).previousSibling;
      while (node !== null && node.nodeType !== ELEMENT_NODE) node = node[TREE].previousSibling;
      return node;
    },
    content(element) {
      const content: (Impl | string)[] = [];
      for (let node = linksOf(element).firstChild; node !== null; node = node[TREE].nextSibling) {
        const { nodeType } = node;
        if (nodeType === ELEMENT_NODE) content.push(node);
        else if (nodeType === 3 || nodeType === 4) content.push(node._data);
      }
      return content;
    },
    localName: (element) => (html ? lowerCase(element._localName) : element._localName),
    qualifiedName: (element) => element._qualifiedName,
    hasName: (element, name) => isNamed(element._localName, name),
    namespace: (element) => element._namespaceURI,
    attribute,
    attributes: (element) =>
      element._attributeList.map((entry) => ({
        namespaceURI: entry._namespace,
        localName: entry._localName,
        name: entry._qualifiedName,
        value: entry._value,
      })),
    reader: READER,
    state: stateWith(RECORDS),
    inQuirksMode({ _ownerDocument: document }) {
      // jsdom's `compatMode` only looks for a doctype; the parser's own verdict is in `_mode`.
      return html && (document._mode === 'quirks' || document.compatMode === 'BackCompat');
    },
    collect(query, root, { names, attribute: wanted }, test, limit) {
      const found: Impl[] = [];
      /** Where to go on after each open element that has a next sibling. */
      const pending: Impl[] = [];
      const lengths = lengthBits(names, false);
      const endings = endingBits(names);
      let visited = 0;
      let node: Impl | null | undefined = linksOf(root).firstChild;
      while (node != null) {
        if (node.nodeType !== ELEMENT_NODE) {
          node = node[TREE].nextSibling ?? pending.pop();
          continue;
        }
        visited++;
        const isCandidate =
          (names === undefined || passesNameFilter(node._localName, lengths, endings)) &&
          (wanted === undefined || attribute(node, wanted) !== null);
        if (isCandidate && test(node, query) && found.push(node) === limit) break;
        const { firstChild, lastChild, nextSibling }: Links = node[TREE];
        // Most elements hold one text, whose links need not be read.
        const isLeaf: boolean = firstChild === lastChild && firstChild?.nodeType !== ELEMENT_NODE;
        if (!isLeaf && nextSibling !== null) pending.push(nextSibling);
        node = isLeaf ? (nextSibling ?? pending.pop()) : firstChild;
      }
      query.visited += visited;
      return found;
    },
    watch(top) {
      canWatch ??= countsChanges(top._ownerDocument[WRAPPER] as unknown as Document, unwrap);
      return canWatch ? watchJsdom(top) : undefined;
    },
  };
}
