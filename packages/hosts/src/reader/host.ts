// The trees of `joyquery/read` and of the commands. They never change, and a template's contents are
// not its children.

import {
  checkContext,
  ELEMENT_NODE,
  equalsLower,
  HTML_NAMESPACE,
  lowerCase,
  type Attribute,
  type Host,
  type IndexReader,
} from '@joyquery/core';
import { endingBits, lengthBits, passesNameFilter } from '../common/name-filter';
import { stateFromTree } from '../state/state';
import type { Node } from './structure';

const TEXT_NODE = 3;
const CDATA_NODE = 4;

const hosts: Host<Node>[] = [];

export function readerHostOf(context: object): Host<Node> | null {
  const node = context as Node;
  if (node.isReaderNode !== true) return null;
  checkContext(node);
  const { isHtml } = node.ownerDocument ?? node;
  return (hosts[+isHtml] ??= readerHost(isHtml));
}

function elementFrom(node: Node | null): Node | null {
  while (node !== null && node.nodeType !== ELEMENT_NODE) node = node.nextSibling;
  return node;
}

const pieceOf = (node: Node): Node | string =>
  node.nodeType === ELEMENT_NODE
    ? node
    : node.nodeType === TEXT_NODE || node.nodeType === CDATA_NODE
      ? node.data
      : '';

function content({ firstChild }: Node): (Node | string)[] {
  if (firstChild === null) return [];
  const pieces = [pieceOf(firstChild)];
  for (let node = firstChild.nextSibling; node !== null; node = node.nextSibling) {
    pieces.push(pieceOf(node));
  }
  return pieces;
}

const reader: IndexReader<Node, Attribute> = {
  writtenName: (element) => element.name,
  eachAttribute({ attributes }, visit) {
    for (const one of attributes) if (one.namespaceURI === null) visit(one.name, one);
  },
  valueOf: ({ value }) => value,
};

function readerHost(html: boolean): Host<Node> {
  /** In HTML the parser has put names in lower case, but for SVG's, such as `viewBox`. */
  const mayHaveCapitals = (element: Node): boolean =>
    html && element.namespaceURI !== HTML_NAMESPACE;

  function attribute(element: Node, name: string): string | null {
    const { attributes } = element;
    const foldsCase = mayHaveCapitals(element);
    for (let place = 0; place < attributes.length; place++) {
      const one = attributes[place];
      const isNamed = foldsCase ? equalsLower(one.name, name) : one.name === name;
      if (isNamed && one.namespaceURI === null) return one.value;
    }
    return null;
  }

  return {
    html,
    trustsBuiltIn: false,
    unwrap: (node) => node as Node,
    wrap: (node) => node,
    nodeType: (node) => node.nodeType,
    parentNode: (node) => node.parentNode,
    parent: ({ parentNode }) => (parentNode?.nodeType === ELEMENT_NODE ? parentNode : null),
    firstChild: (node) => elementFrom(node.firstChild),
    next: (node) => elementFrom(node.nextSibling),
    previous({ previousSibling: node }) {
      while (node !== null && node.nodeType !== ELEMENT_NODE) node = node.previousSibling;
      return node;
    },
    content,
    localName: (element) =>
      mayHaveCapitals(element) ? lowerCase(element.localName) : element.localName,
    qualifiedName: (element) => element.name,
    hasName: (element, name) =>
      element.localName === name ||
      (mayHaveCapitals(element) && equalsLower(element.localName, name)),
    namespace: (element) => element.namespaceURI,
    attribute,
    attributes: (element) => element.attributes,
    reader,
    state: stateFromTree,
    inQuirksMode: (node) => (node.ownerDocument ?? node).compatMode === 'BackCompat',
    collect(query, root, { names, attribute: wanted }, test, limit) {
      const found: Node[] = [];
      const lengths = lengthBits(names, false);
      const endings = endingBits(names);
      let visited = 0;
      for (let node = elementFrom(root.firstChild); node !== null;) {
        visited++;
        const isCandidate =
          (names === undefined || passesNameFilter(node.localName, lengths, endings)) &&
          (wanted === undefined || attribute(node, wanted) !== null);
        if (isCandidate && test(node, query) && found.push(node) === limit) break;
        let next = elementFrom(node.firstChild);
        for (; next === null && node !== root; node = node.parentNode!) {
          next = elementFrom(node.nextSibling);
        }
        node = next;
      }
      query.visited += visited;
      return found;
    },
  };
}
