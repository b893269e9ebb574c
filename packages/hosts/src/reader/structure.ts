import type { Attribute } from '@joyquery/core';

/** What the host reads of a node in `reader/src/tree`. Each kind of node has only its own part. */
export interface Node {
  readonly isReaderNode?: true;
  readonly nodeType: number;
  readonly parentNode: Node | null;
  readonly firstChild: Node | null;
  readonly previousSibling: Node | null;
  readonly nextSibling: Node | null;
  readonly ownerDocument: Node | null;
  /** With its prefix. */
  readonly name: string;
  readonly localName: string;
  readonly namespaceURI: string | null;
  readonly attributes: Attribute[];
  readonly data: string;
  readonly isHtml: boolean;
  readonly compatMode: string;
}
