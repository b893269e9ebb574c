// The adapter's host, with its hot members written out for domhandler's nodes.

import type { Host, Query, Test } from '@joyquery/core';
import type { TreeNode } from '../types';
import { adapterHost, type Roots } from './adapter-host';
import { attributeOf, contentOf, isTag, type DomNode } from './domhandler-adapter';
import { hasWord, type Key } from './key';

function hasAttribute({ attribs }: DomNode, name: string, word: string | undefined): boolean {
  // V8 reads a property faster if the code names it.
  const value = name === 'class' ? attribs?.class : attribs?.[name];
  return word === undefined ? value != null : typeof value === 'string' && hasWord(value, word);
}

/** It goes by `children`, so it finds a node that was put there without links to its siblings. */
function collect(
  query: Query<DomNode>,
  roots: TreeNode,
  { names, attribute, word }: Key,
  test: Test<DomNode>,
  limit: number,
): DomNode[] {
  const { enters } = roots as Roots;
  const onlyName = names?.length === 1 ? names[0] : undefined;
  const found: DomNode[] = [];
  const openLists: (readonly DomNode[])[] = [];
  const openPlaces: number[] = [];
  let nodes = (roots as Roots).nodes as readonly DomNode[];
  let visited = 0;
  for (let place = 0; ;) {
    if (place < nodes.length) {
      const node = nodes[place++];
      if (isTag(node)) {
        visited++;
        const isCandidate =
          (names === undefined || (onlyName ? node.name === onlyName : names.includes(node.name!))) &&
          (attribute === undefined || hasAttribute(node, attribute, word));
        if (isCandidate && test(node, query) && found.push(node) >= limit) break;
        if (enters === 'elements-but-templates' && node.name === 'template') continue;
      } else if (enters !== 'all') {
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
