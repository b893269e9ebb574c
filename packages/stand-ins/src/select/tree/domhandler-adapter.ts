// The default adapter: the trees of htmlparser2 and cheerio, read as domutils reads them.

import type { AnyAdapter } from '../types';

export interface DomNode {
  readonly type: string;
  readonly name?: string;
  readonly data?: string;
  readonly attribs?: Readonly<Record<string, unknown>>;
  readonly children?: DomNode[];
  readonly parent?: DomNode | null;
  readonly prev?: DomNode | null;
  readonly next?: DomNode | null;
}

export const isTagType = (type: string): boolean =>
  type === 'tag' || type === 'script' || type === 'style';

export const isTag = ({ type }: DomNode): boolean => isTagType(type);

/** A value that is no string is present, and equal to nothing. */
export function attributeOf({ attribs }: DomNode, name: string): string | null {
  // V8 reads a property faster if the code names it.
  const value = name === 'class' ? attribs?.class : attribs?.[name];
  if (typeof value === 'string') return value;
  return value != null && Object.hasOwn(attribs!, name) ? '' : null;
}

/** An element as it is, and any other node as its text. */
function pieceOf(node: DomNode): DomNode | string {
  if (node.type === 'text') return node.data!;
  if (node.type === 'cdata') return node.children!.map(({ data }) => data).join('');
  return isTag(node) ? node : '';
}

/** A `<br>` stands for a line break. */
export function contentOf(element: DomNode): (DomNode | string)[] {
  if (!isTag(element)) return [pieceOf(element)];
  return element.name === 'br' ? ['\n'] : element.children!.map(pieceOf);
}

function getText(node: DomNode): string {
  let text = '';
  for (const pending: (DomNode | string)[] = [node]; pending.length > 0;) {
    const piece = pending.pop()!;
    if (typeof piece === 'string') text += piece;
    else for (const inner of contentOf(piece).reverse()) pending.push(inner);
  }
  return text;
}

function getSiblings(node: DomNode): DomNode[] {
  if (node.parent) return node.parent.children ?? [];
  const siblings: DomNode[] = [];
  for (let before = node.prev; before; before = before.prev) siblings.push(before);
  siblings.reverse().push(node);
  for (let after = node.next; after; after = after.next) siblings.push(after);
  return siblings;
}

function prevElementSibling({ prev }: DomNode): DomNode | null {
  while (prev && !isTag(prev)) prev = prev.prev;
  return prev ?? null;
}

/** It changes the array, as domutils does. That shows where the array is the context too. */
export function removeSubsets(nodes: DomNode[]): DomNode[] {
  if (nodes.length < 2) return nodes;
  const members = new Set(nodes);
  const areSiblings = nodes.every(({ parent }) => parent === nodes[0].parent);
  if (areSiblings && members.size === nodes.length) return nodes;

  /** Whether a node is a member or lies inside one. */
  const covered = new Map<DomNode, boolean>();
  function isCovered(start: DomNode | null | undefined): boolean {
    let end = start;
    while (end && !members.has(end) && !covered.has(end)) end = end.parent;
    const answer = end ? (covered.get(end) ?? true) : false;
    for (let node = start; node !== end; node = node!.parent) covered.set(node!, answer);
    return answer;
  }
  nodes.length = 0;
  for (const node of members) if (!isCovered(node.parent)) nodes.push(node);
  return nodes;
}

export const domhandlerAdapter = {
  isTag,
  getAttributeValue: (element: DomNode, name: string) => element.attribs?.[name],
  hasAttrib: (element: DomNode, name: string) => attributeOf(element, name) !== null,
  getChildren: (node: DomNode) => node.children ?? [],
  getName: (element: DomNode) => element.name,
  getParent: (node: DomNode) => node.parent ?? null,
  getSiblings,
  getText,
  prevElementSibling,
  removeSubsets,
} as AnyAdapter;
