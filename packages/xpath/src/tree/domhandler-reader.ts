// The trees of htmlparser2 and cheerio.

import type { NodeKind, NodeReader } from './node-reader';

export interface DomhandlerNode {
  readonly type: string;
  readonly name: string;
  readonly data: string;
  readonly parent: DomhandlerNode | null;
  readonly prev: DomhandlerNode | null;
  readonly next: DomhandlerNode | null;
  readonly children: readonly DomhandlerNode[];
}

export const isDomhandlerNode = (node: Partial<DomhandlerNode>): boolean =>
  typeof node.type === 'string' && node.parent !== undefined && !('ownerDocument' in node);

function kind({ type, name }: DomhandlerNode): NodeKind | null {
  switch (type) {
    case 'text':
    case 'cdata':
      return 'text';
    case 'comment':
    case 'root':
      return type;
    case 'directive':
      return name.startsWith('?') && name !== '?xml' ? 'processing-instruction' : null;
    default:
      return 'element';
  }
}

function data({ type, data, children }: DomhandlerNode): string {
  if (type === 'cdata') return children.map((text) => text.data).join('');
  // A directive has all that stood between its angle brackets.
  return type === 'directive' ? data.replace(/^\?[^\s?]*\s*|\?$/g, '') : data;
}

export const DOMHANDLER_READER: NodeReader<DomhandlerNode> = {
  kind,
  parent: (node) => node.parent,
  firstChild: (node) => node.children[0] ?? null,
  next: (node) => node.next,
  previous: (node) => node.prev,
  data,
  name: ({ type, name }) => (type === 'directive' ? name.replaceAll('?', '') : name),
};
