import type { AnyAdapter, TreeNode } from '../types';

/** Scanning a list this short is cheaper than a map of it. */
const SHORT_LIST = 32;
/** A call that has scanned this many long lists is likely to go on doing so. */
const LONG_SCANS = 4;

interface Place {
  readonly list: TreeNode[];
  readonly index: number;
}

/**
 * Moves between siblings, where an adapter gives only their list. It stays at the node that it
 * last reached, so a walk along them searches the list once.
 */
export class SiblingCursor {
  list: TreeNode[] = [];
  /** -1 for a node that is not among its own siblings. */
  index = -1;
  private node: TreeNode | null = null;
  private longScans = 0;
  private places: Map<TreeNode, Place> | undefined = undefined;

  constructor(
    private readonly adapter: AnyAdapter,
    private readonly equals: AnyAdapter['equals'],
  ) {}

  seek(node: TreeNode): this {
    if (node === this.node) return this;
    const place = this.places?.get(node);
    this.list = place?.list ?? this.adapter.getSiblings(node);
    this.index = place?.index ?? this.scanFor(node);
    this.node = node;
    return this;
  }

  /** The next element in a direction. An unlisted node has the whole list on either side. */
  move(from: TreeNode, step: 1 | -1): TreeNode | null {
    const { list, index, adapter } = this.seek(from);
    const start = index < 0 && step < 0 ? list.length : index;
    for (let at = start + step; at >= 0 && at < list.length; at += step) {
      if (!adapter.isTag(list[at])) continue;
      this.index = at;
      return (this.node = list[at]);
    }
    return null;
  }

  private scanFor(node: TreeNode): number {
    const { list, equals } = this;
    // For an element with no parent, linkedom's adapter gives the element in place of a list.
    if (!list.length) return -1;
    if (equals) {
      const index = list.findIndex((sibling) => equals(node, sibling));
      // A walk that leaves the node and comes back must meet the same object.
      if (index >= 0 && list[index] !== node) this.list = list.with(index, node);
      return index;
    }
    if (list.length > SHORT_LIST && ++this.longScans > LONG_SCANS) {
      const places = (this.places ??= new Map());
      list.forEach((sibling, index) => places.set(sibling, { list, index }));
    }
    return list.indexOf(node);
  }
}
