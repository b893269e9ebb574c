// Libraries whose nodes have the DOM's links. The objects behind jsdom's nodes have them too.

import type { Host } from '@joyquery/core';
import type { NodeKind, NodeReader } from './node-reader';

type Link = 'firstChild' | 'nextSibling' | 'previousSibling';

const PROCESSING_INSTRUCTION_NODE = 7;
const DOCTYPE_NODE = 10;

function kindOfDomNode(node: Node, nodeType: number): NodeKind | null {
  switch (nodeType) {
    case 1:
      return 'element';
    case 3:
    case 4:
      return 'text';
    case PROCESSING_INSTRUCTION_NODE:
      // xmldom makes one of the XML declaration.
      return (node as ProcessingInstruction).target === 'xml' ? null : 'processing-instruction';
    case 8:
      return 'comment';
    case 9:
    case 11:
      return 'root';
    default:
      return null;
  }
}

/** In a browser, `<input name=firstChild>` hides that property of its form. */
function throughPrototype(link: Link): (node: Node) => Node | null {
  const { get } = Object.getOwnPropertyDescriptor(Node.prototype, link)!;
  return (node) => get!.call(node);
}

/** linkedom's doctype has no `nextSibling`, though it is in the list that holds the tree. */
function afterDoctype(doctype: Node): Node | null {
  const key = Object.getOwnPropertySymbols(doctype).find(
    ({ description }) => description === 'next',
  );
  return key ? (doctype as unknown as Record<symbol, Node | null>)[key] : null;
}

const nextSibling = (node: Node): Node | null =>
  node.nextSibling ?? (node.nodeType === DOCTYPE_NODE ? afterDoctype(node) : null);

export function domReader(host: Host<Node>): NodeReader<Node> {
  const { isNative } = host;
  const nodeType = isNative ? host.nodeType : (node: Node) => node.nodeType;
  return {
    kind: (node) => kindOfDomNode(node, nodeType(node)),
    parent: (node) => host.parentNode(node) ?? null,
    firstChild: isNative ? throughPrototype('firstChild') : (node) => node.firstChild ?? null,
    next: isNative ? throughPrototype('nextSibling') : nextSibling,
    previous: isNative
      ? throughPrototype('previousSibling')
      : (node) => node.previousSibling ?? null,
    data: (node) => (node as CharacterData).data ?? node.nodeValue ?? '',
    name: (node) =>
      nodeType(node) === PROCESSING_INSTRUCTION_NODE
        ? (node as ProcessingInstruction).target
        : (node as Element).localName,
  };
}
