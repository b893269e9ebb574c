// The ancestors that pass a test, as a chain in which any one can be reached in logarithmic time.

import type { NodeHost } from '../tree/node-host';
import type { TreeNode } from '../tree/node-reader';

export class Ancestor {
  /** How many are above it. */
  readonly depth: number;
  /** One further up. The lengths of the jumps form a skew-binary number: 1, 1, 3, 1, 1, 3, 7… */
  private readonly jump: Ancestor;

  constructor(
    readonly node: TreeNode,
    private readonly above: Ancestor | null,
  ) {
    this.depth = above === null ? 0 : above.depth + 1;
    const jump = above && above.jump;
    const joinsTwo = jump !== null && above!.depth - jump.depth === jump.depth - jump.jump.depth;
    this.jump = joinsTwo ? jump.jump : (above ?? this);
  }

  /** The nearest from `start` up that `isHighEnough`, which must hold for all above that one too. */
  static climb(
    start: Ancestor | null,
    isHighEnough: (ancestor: Ancestor) => boolean,
  ): Ancestor | null {
    let at = start;
    while (at !== null && !isHighEnough(at)) {
      at = at.jump === at || isHighEnough(at.jump) ? at.above : at.jump;
    }
    return at;
  }
}

export class Ancestry {
  private readonly nearest = new Map<TreeNode, Ancestor | null>();

  constructor(
    private readonly host: NodeHost,
    private readonly test: (node: TreeNode) => boolean,
  ) {}

  /** The nearest match at or above `start`. */
  from(start: TreeNode | null): Ancestor | null {
    const { nearest } = this;
    const unknown: TreeNode[] = [];
    let node = start;
    for (; node !== null && !nearest.has(node); node = this.host.parent(node)) unknown.push(node);
    let found = node && nearest.get(node)!;
    for (const below of unknown.reverse()) {
      if (this.test(below)) found = new Ancestor(below, found);
      nearest.set(below, found);
    }
    return found;
  }
}
