// The search of a tree in document order. It goes by lists of children, as css-select does, so it
// finds a node that was put in one without links to its siblings.

import type { Hint, Host } from '@joyquery/core';
import type { AnyAdapter, TreeNode } from '../types';
import { call } from './call';
import { isTagType, type DomNode } from './domhandler-adapter';
import type { KeyTest } from './key';

/** Whose children a search visits. `all` includes the fragment that parse5 puts in a template. */
export type Entering = 'all' | 'elements' | 'elements-but-templates';

/**
 * What a search starts from: a list of nodes that are candidates themselves. It stands where the
 * engine has a root, as a fragment would.
 */
export interface Roots {
  readonly nodes: readonly TreeNode[];
  readonly enters: Entering;
}

export interface KeyHint extends Hint {
  readonly test?: KeyTest;
}

/** A walk that can be taken up again: the open lists of siblings, and where to go on in each. */
interface Walk<Node> {
  readonly lists: (readonly Node[])[];
  readonly places: number[];
  readonly entersAll: boolean;
  readonly skipsTemplates: boolean;
}

/**
 * Goes on to the next element that has the key. This is the hot loop. All that is rare, a match
 * included, happens outside it: V8 would compile it anew at the first of each.
 */
type Advance<Node> = (walk: Walk<Node>, hasKey: KeyTest, adapter: AnyAdapter) => Node | null;

export const advanceByAdapter: Advance<TreeNode> = (walk, hasKey, adapter) => {
  const { lists, places, entersAll, skipsTemplates } = walk;
  while (lists.length > 0) {
    let nodes = lists.pop()!;
    for (let place = places.pop()!; place < nodes.length;) {
      const node = nodes[place++];
      const isElement = adapter.isTag(node);
      if (!isElement && !entersAll) continue;
      const children = adapter.getChildren(node);
      if (children.length > 0 && !(skipsTemplates && adapter.getName(node) === 'template')) {
        lists.push(nodes);
        places.push(place);
        nodes = children;
        place = 0;
      }
      if (isElement && hasKey(node, adapter)) return pause(walk, nodes, place, node);
    }
  }
  return null;
};

export const advanceInDomhandler: Advance<DomNode> = (walk, hasKey, adapter) => {
  const { lists, places, entersAll, skipsTemplates } = walk;
  while (lists.length > 0) {
    let nodes = lists.pop()!;
    for (let place = places.pop()!; place < nodes.length;) {
      const node = nodes[place++];
      // Each property is read once: nodes have too many shapes for V8 to make that cheap.
      const { type } = node;
      if (type === 'text') continue;
      const { children } = node;
      const isElement = isTagType(type);
      const isEntered = isElement ? !(skipsTemplates && node.name === 'template') : entersAll;
      if (isEntered && mayHoldElements(children)) {
        lists.push(nodes);
        places.push(place);
        nodes = children!;
        place = 0;
      }
      if (isElement && hasKey(node, adapter)) return pause(walk, nodes, place, node);
    }
  }
  return null;
};

const mayHoldElements = (children: readonly DomNode[] | undefined): boolean =>
  children !== undefined &&
  (children.length === 1 ? children[0].type !== 'text' : children.length > 0);

function pause<Node>(walk: Walk<Node>, nodes: readonly Node[], place: number, found: Node): Node {
  walk.lists.push(nodes);
  walk.places.push(place);
  return found;
}

const anyElement: KeyTest = () => true;

export function collector<Node extends TreeNode>(advance: Advance<Node>): Host<Node>['collect'] {
  return (query, roots, { test: hasKey = anyElement }: KeyHint, test, limit) => {
    const { nodes, enters } = roots as TreeNode as Roots;
    const walk = {
      lists: [nodes as Node[]],
      places: [0],
      entersAll: enters === 'all',
      skipsTemplates: enters === 'elements-but-templates',
    };
    const found: Node[] = [];
    for (let node; (node = advance(walk, hasKey, call.adapter)) !== null;) {
      query.visited++;
      if (test(node, query) && found.push(node) >= limit) break;
    }
    return found;
  };
}
