// The search of a tree in document order. It goes by lists of children, as css-select does, so it
// finds a node that was put in one without links to its siblings.

import type { Host } from '@joyquery/core';
import type { TreeNode } from '../types';
import { isTagType, type DomNode } from './domhandler-adapter';
import { current } from './invocation';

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

export const collectByAdapter: Host<TreeNode>['collect'] = (query, roots, _hint, test, limit) => {
  const { adapter } = current;
  const { enters } = roots as Roots;
  const skipsTemplates = enters === 'elements-but-templates';
  const found: TreeNode[] = [];
  const lists = [(roots as Roots).nodes];
  const places = [0];
  while (lists.length > 0) {
    let nodes = lists.pop()!;
    for (let place = places.pop()!; place < nodes.length;) {
      const node = nodes[place++];
      const isElement = adapter.isTag(node);
      if (!isElement && enters !== 'all') continue;
      if (isElement && test(node, query) && found.push(node) >= limit) return found;
      const children = adapter.getChildren(node);
      if (children.length > 0 && !(skipsTemplates && adapter.getName(node) === 'template')) {
        lists.push(nodes);
        places.push(place);
        nodes = children;
        place = 0;
      }
    }
  }
  return found;
};

export const collectInDomhandler: Host<DomNode>['collect'] = (query, roots, _hint, test, limit) => {
  const { nodes: tops, enters } = roots as TreeNode as Roots;
  const skipsTemplates = enters === 'elements-but-templates';
  const found: DomNode[] = [];
  const lists = [tops as readonly DomNode[]];
  const places = [0];
  while (lists.length > 0) {
    let nodes = lists.pop()!;
    for (let place = places.pop()!; place < nodes.length;) {
      const node = nodes[place++];
      // Each property is read once: nodes have too many shapes for V8 to make that cheap.
      const { type } = node;
      if (type === 'text') continue;
      const { children } = node;
      if (isTagType(type)) {
        if (test(node, query) && found.push(node) >= limit) return found;
        if (skipsTemplates && node.name === 'template') continue;
      } else if (enters !== 'all') continue;
      if (mayHoldElements(children)) {
        lists.push(nodes);
        places.push(place);
        nodes = children!;
        place = 0;
      }
    }
  }
  return found;
};

const mayHoldElements = (children: readonly DomNode[] | undefined): boolean =>
  children !== undefined &&
  (children.length === 1 ? children[0].type !== 'text' : children.length > 0);
