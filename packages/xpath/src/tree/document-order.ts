import { createQuery, type Host } from '@joyquery/core';
import { inDocumentOrder } from '@joyquery/support/intrinsics';
import { AttributeNode } from './attribute-node';
import type { NodeHost } from './node-host';
import type { TreeNode } from './node-reader';

const isOwned = (node: TreeNode): node is AttributeNode & { owner: TreeNode } =>
  node instanceof AttributeNode && node.owner !== null;

/** Sorts and drops repeats. The engine's sort finds nodes among children, which attributes are not. */
export function sorterFor(host: Host<TreeNode>): NodeHost['sort'] {
  const query = createQuery(host, null, null, null, null);
  return (nodes) => {
    if (!nodes.some(isOwned)) return inDocumentOrder(query, nodes);
    /** A node at place 0, and its attributes after it. Those that are not in the set leave holes. */
    const groups = new Map<TreeNode, TreeNode[]>();
    for (const node of nodes) {
      const [owner, place] = isOwned(node) ? [node.owner, node.place + 1] : [node, 0];
      const group = groups.get(owner) ?? [];
      group[place] = node;
      groups.set(owner, group);
    }
    return inDocumentOrder(query, [...groups.keys()]).flatMap((owner) => groups.get(owner)!);
  };
}
