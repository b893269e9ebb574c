// From a caller's node to the host that reads its tree.

import { checkContext, type Host } from '@joyquery/core';
import { hostOf } from '@joyquery/support';
import {
  happyDomChildrenKey,
  happyDomReader,
  isParsedNode,
  nodeHtmlParserReader,
  type ParsedNode,
} from './array-readers';
import { isPublicAttribute } from './attribute-node';
import { domReader } from './dom-reader';
import { DOMHANDLER_READER, isDomhandlerNode } from './domhandler-reader';
import { nodeHost, type NodeHost } from './node-host';
import type { NodeReader } from './node-reader';

interface Loose {
  readonly nodeType?: number;
  readonly type?: string;
  readonly rawTagName?: string;
  readonly parentNode?: Loose | null;
  readonly ownerDocument?: Loose | null;
}

/** A tree with no nodes but its root. */
export const EMPTY_TREE = { type: 'root', nodeType: 9, parent: null, children: [] };

const EMPTY_PARSED_TREE = {
  nodeType: 1,
  rawTagName: '',
  rawAttrs: '',
  rawText: '',
  childNodes: [],
};

/** A text, comment, instruction or doctype. domhandler gives the last two an element's `nodeType`. */
const isLeaf = ({ nodeType, type }: Loose): boolean =>
  (nodeType! > 2 && nodeType! < 9) || nodeType === 10 || type === 'directive';

/** The node, or else one of the same library that can hold elements, as `hostOf` needs. */
function containerOf(node: Loose): Loose {
  if (isPublicAttribute(node)) return node.ownerElement ?? node.ownerDocument;
  if (!isLeaf(node)) return node;
  let container = node.ownerDocument ?? node.parentNode;
  if (!isParsedNode(node)) return container ? containerOf(container) : EMPTY_TREE;
  // The root of one parse may stand inside another, where it is no context.
  while (container?.parentNode && !container.rawTagName) container = container.parentNode;
  return container ?? EMPTY_PARSED_TREE;
}

function readerOf(host: Host<unknown>, sample: object): NodeReader {
  if (host.isNative) return domReader(host as Host<Node>);
  if (isDomhandlerNode(sample)) return DOMHANDLER_READER;
  if (isParsedNode(sample)) return nodeHtmlParserReader(host as Host<ParsedNode>);
  const key = happyDomChildrenKey(sample);
  return key ? happyDomReader(host as Host<Node>, key) : domReader(host as Host<Node>);
}

const nodeHosts = /* @__PURE__ */ new WeakMap<object, NodeHost>();

/** Throws a `TypeError` if `node` is no node. */
export function nodeHostOf(node: object, xml?: boolean): NodeHost {
  if (!node) checkContext(node);
  const container = containerOf(node);
  const elements = hostOf(container, xml);
  let host = nodeHosts.get(elements);
  if (host === undefined) {
    host = nodeHost(elements as Host<object>, readerOf(elements, container));
    nodeHosts.set(elements, host);
  }
  return host;
}
