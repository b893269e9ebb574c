// Moves between the nodes that XPath sees.

import type { Host } from '@joyquery/core';
import { AttributeNode } from './attribute-node';
import type { NodeReader, TreeNode } from './node-reader';

type Moves = Pick<NodeReader, 'kind' | 'parent' | 'firstChild' | 'next' | 'previous'>;

const BLANK = /^[ \t\r\n]*$/;

export function movesOf(elements: Host<TreeNode>, reader: NodeReader): Moves {
  const kind: Moves['kind'] = (node) =>
    node instanceof AttributeNode ? 'attribute' : reader.kind(node);

  /** Some parsers keep the white space around the root element, which is no part of a document. */
  function isPadding(text: TreeNode): boolean {
    const parent = reader.parent(text);
    if (parent === null || reader.kind(parent) !== 'root') return false;
    if (!BLANK.test(reader.data(text)) || elements.nodeType(parent) !== 9) return false;
    const root = elements.firstChild(parent);
    return root !== null && (!elements.html || elements.hasName(root, 'html'));
  }

  function seenFrom(node: TreeNode | null, move: Moves['next']): TreeNode | null {
    for (; node !== null; node = move(node)) {
      const found = reader.kind(node);
      if (found === 'text' ? !isPadding(node) : found !== null) break;
    }
    return node;
  }

  /** Some libraries make its contents its children. The host knows whether they count. */
  const isClosedTemplate = (element: TreeNode): boolean =>
    elements.html &&
    elements.hasName(element, 'template') &&
    elements.content(element).length === 0;

  function firstChild(node: TreeNode): TreeNode | null {
    const found = kind(node);
    const hasChildren = found === 'element' ? !isClosedTemplate(node) : found === 'root';
    return hasChildren ? seenFrom(reader.firstChild(node), reader.next) : null;
  }

  return {
    kind,
    parent: (node) => (node instanceof AttributeNode ? node.owner : reader.parent(node)),
    firstChild,
    // An attribute stands before its owner's first child, which puts it right for the `following`
    // axis. It has no siblings, so a `following-sibling` step leaves attributes out first.
    next: (node) =>
      node instanceof AttributeNode
        ? node.owner && firstChild(node.owner)
        : seenFrom(reader.next(node), reader.next),
    previous: (node) =>
      node instanceof AttributeNode ? null : seenFrom(reader.previous(node), reader.previous),
  };
}
