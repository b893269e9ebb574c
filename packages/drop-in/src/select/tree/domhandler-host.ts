// The adapter's host, with its hot members written out for domhandler's nodes.

import type { Hint, Host, Query, Test } from '@joyquery/core';
import type { TreeNode } from '../types';
import { adapterHost, type Roots } from './adapter-host';
import { attributeOf, contentOf, isTag, type DomNode } from './domhandler-adapter';

/** It goes by `children`, so it finds a node that was put there without links to its siblings. */
function collect(
  query: Query<DomNode>,
  roots: TreeNode,
  _hint: Hint,
  test: Test<DomNode>,
  limit: number,
): DomNode[] {
  const entersAll = (roots as Roots).enters === 'all';
  const skipsTemplates = (roots as Roots).enters === 'elements-but-templates';
  const found: DomNode[] = [];
  const openLists: (readonly DomNode[])[] = [];
  const openPlaces: number[] = [];
  let nodes = (roots as Roots).nodes as readonly DomNode[];
  let visited = 0;
  for (let place = 0; ;) {
    if (place < nodes.length) {
      const node = nodes[place++];
      if (node.type === 'text') continue;
      if (isTag(node)) {
        visited++;
        if (test(node, query) && found.push(node) >= limit) break;
        if (skipsTemplates && node.name === 'template') continue;
      } else if (!entersAll) {
        continue;
      }
      const { children } = node;
      if (children === undefined || children.length === 0) continue;
      if (children.length === 1 && children[0].type === 'text') continue;
      openLists.push(nodes);
      openPlaces.push(place);
      nodes = children;
      place = 0;
    } else {
      if (openLists.length === 0) break;
      nodes = openLists.pop()!;
      place = openPlaces.pop()!;
    }
  }
  query.visited += visited;
  return found;
}

const members: Partial<Host<DomNode>> = {
  parent: ({ parent }) => (parent && isTag(parent) ? parent : null),
  hasName: (element, name) => element.name === name,
  attribute: attributeOf,
  content: contentOf,
  collect,
};

export const domhandlerHost = { ...adapterHost, ...members } as Host<TreeNode>;
