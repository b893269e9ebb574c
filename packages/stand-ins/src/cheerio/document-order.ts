import type { DomNode } from '../select/tree/domhandler-adapter';

export function topOf(node: DomNode): DomNode {
  while (node.parent) node = node.parent;
  return node;
}

/** Numbers the nodes in document order, by walking only the branches that lead to them. */
function placesOf(nodes: readonly DomNode[]): Map<DomNode, { top: DomNode; rank: number }> {
  const onBranch = new Set<DomNode>();
  const tops: DomNode[] = [];
  for (const start of nodes) {
    for (
      let node: DomNode | null = start;
      node && !onBranch.has(node);
      node = node.parent ?? null
    ) {
      onBranch.add(node);
      if (!node.parent) tops.push(node);
    }
  }
  const places = new Map<DomNode, { top: DomNode; rank: number }>();
  for (const top of tops) {
    for (const pending = [top]; pending.length > 0;) {
      const node = pending.pop()!;
      places.set(node, { top, rank: places.size });
      const children = node.children?.filter((child) => onBranch.has(child)) ?? [];
      while (children.length > 0) pending.push(children.pop()!);
    }
  }
  return places;
}

/** Keeps the last of each repeat, and sorts. Nodes of different trees compare as equal. */
export function uniqueSort(nodes: readonly DomNode[]): DomNode[] {
  const unique = [...new Set(nodes.toReversed())].reverse();
  const places = placesOf(unique);
  return unique.sort((a, b) => {
    const [first, second] = [places.get(a), places.get(b)];
    return first && first.top === second?.top ? first.rank - second.rank : 0;
  });
}
