import type { AnyAdapter, TreeNode } from '../types';
import { SiblingCursor } from './sibling-cursor';

/** The nodes, and after them the elements that follow any of them among its siblings. */
export function withNextSiblings(nodes: readonly TreeNode[], adapter: AnyAdapter): TreeNode[] {
  const cursor = new SiblingCursor(adapter, undefined);
  const following = new Set<TreeNode>();
  for (const node of nodes) {
    if (cursor.seek(node).index < 0) continue;
    let sibling = cursor.move(node, 1);
    for (; sibling !== null && !following.has(sibling); sibling = cursor.move(sibling, 1)) {
      following.add(sibling);
    }
  }
  return [...nodes, ...following];
}

/** The nodes at which a search of `place` starts: a node's children, or an array's own members. */
export function prepareContext(
  place: TreeNode | TreeNode[],
  adapter: AnyAdapter,
  includesNextSiblings = false,
): TreeNode[] {
  if (includesNextSiblings) place = withNextSiblings([place].flat(), adapter);
  return Array.isArray(place) ? adapter.removeSubsets(place) : adapter.getChildren(place);
}
