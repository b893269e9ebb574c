// The children of an element, and the markup of those that are no elements, on any host.

import { FRAGMENT_NODE } from '@joyquery/core';
import { isLoaded } from './loaded';

/** What the public nodes of the hosts offer. A `Host` shows no comments, nor what a template holds. */
export interface PublicNode {
  readonly nodeType: number;
  readonly childNodes: ArrayLike<PublicNode>;
  readonly content?: PublicNode;
  readonly tagName?: string;
  readonly data?: string;
  readonly target?: string;
  readonly innerHTML?: string;
  /** domhandler's. */
  readonly type?: string;
  readonly namespace?: string;
  /** node-html-parser's, which keeps texts as they were written. */
  readonly rawText?: string;
  readonly rawTagName?: string | null;
}

const TEXT_NODE = 3;
const CDATA_NODE = 4;
const INSTRUCTION_NODE = 7;
const COMMENT_NODE = 8;

const RAW_TEXT = /^(iframe|noembed|noframes|plaintext|script|style|xmp)$/;
const NAMED: Record<string, string> = {
  '&': 'amp',
  '<': 'lt',
  '>': 'gt',
  '"': 'quot',
  '\xa0': 'nbsp',
};
export const SPECIAL = {
  html: { text: /[&<>\xa0]/g, value: /[&<>"\xa0]/g },
  xml: { text: /[&<>\r]/g, value: /[&<>"\t\n\r]/g },
};

export const escape = (text: string, special: RegExp): string =>
  text.replace(special, (character) => `&${NAMED[character] ?? `#${character.charCodeAt(0)}`};`);

/** A template keeps them in a fragment. A form's `content` would be a control of that name. */
export const childrenOf = (node: PublicNode): PublicNode[] =>
  Array.from((node.content?.nodeType === FRAGMENT_NODE ? node.content : node).childNodes);

/** A parser that allows for scripts leaves the markup in a `<noscript>` as one text. */
export function holdsRawText(name: string, node: PublicNode): boolean {
  if (name !== 'noscript') return RAW_TEXT.test(name);
  const [first, second] = childrenOf(node);
  if (second !== undefined || first?.nodeType !== TEXT_NODE) return false;
  return node.innerHTML === undefined
    ? node.namespace !== undefined
    : node.innerHTML === first.data;
}

/** `null` for an element, or a node that only holds others. */
export function leafMarkup(node: PublicNode, special: RegExp | null): string | null {
  const { nodeType, data } = node;
  if (nodeType === COMMENT_NODE) return `<!--${data ?? node.rawText}-->`;
  if (nodeType === INSTRUCTION_NODE) return `<?${node.target} ${data}?>`;
  if (node.type === 'directive' && node.tagName === undefined) return `<${data}>`;
  // The `innerHTML` of a loaded tree writes CDATA as the text that it holds.
  if (nodeType === CDATA_NODE && !isLoaded(node))
    return `<![CDATA[${data ?? node.childNodes[0]?.data ?? ''}]]>`;
  if (nodeType !== TEXT_NODE && nodeType !== CDATA_NODE) return null;
  return data === undefined ? node.rawText! : special ? escape(data, special) : data;
}
