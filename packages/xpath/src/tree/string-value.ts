// The string-value of a node. Large subtrees are read once, into one string of which each large
// element has a slice. Otherwise `//div[. = "x"]` would be quadratic on a deep tree.

import { memoFor, topOf } from '@joyquery/core';
import type { NodeQuery } from './node-host';
import type { TreeNode } from './node-reader';

/** A subtree of fewer nodes is read again whenever it is needed. */
const LARGE = 32;

interface OpenElement {
  readonly element: TreeNode;
  readonly content: (TreeNode | string)[];
  place: number;
  /** How many characters and how many nodes had been read before it. */
  readonly start: number;
  readonly nodesBefore: number;
}

/**
 * The text below `root`. It notes the values of large elements in the query's memo. With
 * `stopsAtKnown`, it gives `null` on meeting an element whose value is already there.
 */
function read(query: NodeQuery, root: TreeNode, stopsAtKnown: boolean): string | null {
  const known = memoFor<TreeNode, string>(query, stringValueOf);
  const { content } = query.host;
  const large: [element: TreeNode, start: number, end: number][] = [];
  let text = '';
  let nodes = 0;
  const enter = (element: TreeNode): OpenElement => ({
    element,
    content: content(element),
    place: 0,
    start: text.length,
    nodesBefore: nodes,
  });
  for (const open = [enter(root)]; open.length > 0;) {
    const top = open[open.length - 1];
    if (top.place === top.content.length) {
      if (nodes - top.nodesBefore >= LARGE) large.push([top.element, top.start, text.length]);
      open.pop();
      continue;
    }
    const child = top.content[top.place++];
    nodes++;
    if (typeof child === 'string') text += child;
    else if (stopsAtKnown && known.has(child)) return null;
    else open.push(enter(child));
  }
  for (const [element, start, end] of large) known.set(element, text.slice(start, end));
  return text;
}

export function stringValueOf(query: NodeQuery, node: TreeNode): string {
  const { host } = query;
  const kind = host.kind(node);
  if (kind !== 'element' && kind !== 'root') return kind === null ? '' : host.data(node);
  const known = memoFor<TreeNode, string>(query, stringValueOf);
  const value = known.get(node) ?? read(query, node, true);
  if (value !== null) return value;
  // Elements are being asked for from the inside out, so each would read the last one again.
  read(query, topOf(host, node), false);
  return known.get(node)!;
}
