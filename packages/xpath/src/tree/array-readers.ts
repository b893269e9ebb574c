// happy-dom and node-html-parser, whose nodes have an array of children and no links between siblings.

import { ELEMENT_NODE, type Host } from '@joyquery/core';
import { placeOf } from '@joyquery/hosts';
import { domReader } from './dom-reader';
import type { NodeReader } from './node-reader';

interface ArrayNode {
  readonly nodeType: number;
  readonly parentNode?: object | null;
}

type Moves<N> = Pick<NodeReader<N>, 'parent' | 'firstChild' | 'next' | 'previous'>;

/** A node that `isGroup` stands for its children, unless it is the top of the tree. */
function arrayMoves<N extends ArrayNode>(
  host: Host<N>,
  childrenOf: (node: N) => readonly N[],
  isGroup: (node: N) => boolean,
): Moves<N> {
  /** In both libraries `parentNode` can be wrong. This has the right one, for nodes met so far. */
  const holders = new WeakMap<N, N>();
  const holds = (holder: N | null | undefined, node: N): holder is N =>
    holder != null && placeOf(node, childrenOf(holder)) >= 0;

  function holderOf(node: N): N | null {
    const named = node.parentNode && host.unwrap(node.parentNode);
    if (holds(named, node)) return named;
    const noted = holders.get(node);
    if (holds(noted, node)) return noted;
    return node.nodeType === ELEMENT_NODE ? host.parentNode(node) : null;
  }

  /** The first node from `place` on among the children of `holder`, going by `step`. */
  function nodeFrom(holder: N, place: number, step: 1 | -1): N | null {
    for (;;) {
      const children = childrenOf(holder);
      if (place >= 0 && place < children.length) {
        const node = children[place];
        if (node.parentNode !== holder) holders.set(node, holder);
        if (!isGroup(node)) return node;
        [holder, place] = [node, step === 1 ? 0 : childrenOf(node).length - 1];
      } else {
        const above = isGroup(holder) ? holderOf(holder) : null;
        if (above === null) return null;
        [holder, place] = [above, placeOf(holder, childrenOf(above)) + step];
      }
    }
  }

  const sibling = (step: 1 | -1) => (node: N) => {
    const holder = holderOf(node);
    return holder && nodeFrom(holder, placeOf(node, childrenOf(holder)) + step, step);
  };
  return {
    parent(node) {
      let parent = holderOf(node);
      for (let above; parent && isGroup(parent) && (above = holderOf(parent));) parent = above;
      return parent;
    },
    firstChild: (node) => nodeFrom(node, 0, 1),
    next: sibling(1),
    previous: sibling(-1),
  };
}

/** The key of a happy-dom node's children. Its `nextSibling` searches them at each call. */
export const happyDomChildrenKey = (node: object): symbol | undefined =>
  Object.getOwnPropertySymbols(node).find(({ description }) => description === 'nodeArray');

export function happyDomReader(host: Host<Node>, key: symbol): NodeReader<Node> {
  const childrenOf = (node: Node): Node[] => (node as unknown as Record<symbol, Node[]>)[key];
  return { ...domReader(host), ...arrayMoves(host, childrenOf, () => false) };
}

export interface ParsedNode extends ArrayNode {
  readonly childNodes: readonly ParsedNode[];
  /** The root that `parse` returns is an element without one. */
  readonly rawTagName: string;
  readonly rawText: string;
  readonly text: string;
}

export const isParsedNode = (node: object): boolean => 'rawText' in node;

const COMMENT_NODE = 8;
const CDATA = /^<!\[CDATA\[([^]*)]]>$/;
/** The parser takes a doctype or an XML declaration for text. */
const PROLOGUE = /^\s*<(\?xml|!doctype)\b/i;
/** The elements in which `&amp;` is five characters. */
const HOLDS_RAW_TEXT = /^(script|style|xmp|iframe|noembed|noframes|plaintext)$/i;

export function nodeHtmlParserReader(host: Host<ParsedNode>): NodeReader<ParsedNode> {
  const isRoot = (node: ParsedNode): boolean => node.nodeType === ELEMENT_NODE && !node.rawTagName;
  const moves = arrayMoves(host, (node) => node.childNodes, isRoot);
  const parentName = (node: ParsedNode): string => moves.parent(node)?.rawTagName ?? '';
  return {
    ...moves,
    kind(node) {
      if (node.nodeType === ELEMENT_NODE) return node.rawTagName ? 'element' : 'root';
      if (node.nodeType === COMMENT_NODE) return 'comment';
      return PROLOGUE.test(node.rawText) && !parentName(node) ? null : 'text';
    },
    data(node) {
      const { rawText } = node;
      if (node.nodeType === COMMENT_NODE) return rawText;
      if (!host.html) return CDATA.exec(rawText)?.[1] ?? node.text;
      return rawText.includes('&') && !HOLDS_RAW_TEXT.test(parentName(node)) ? node.text : rawText;
    },
    name: (node) => node.rawTagName,
  };
}
