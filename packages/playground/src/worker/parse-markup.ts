// These parsers only build objects: they have no means to run a script or to fetch anything.

import { DOMParser } from '@xmldom/xmldom';
import { parse } from 'parse5';
import { adapter } from 'parse5-htmlparser2-tree-adapter';
import type { Question } from '../messages';

/** What the nodes of domhandler and of xmldom have in common. */
export interface TreeNode {
  readonly nodeType: number;
  readonly firstChild?: TreeNode | null;
  readonly nextSibling: TreeNode | null;
  readonly tagName?: string;
  readonly attributes?: ArrayLike<{ name: string; value: string; prefix?: string | null }>;
  readonly data?: string;
}

export interface Tree {
  readonly document: TreeNode;
  /** The prefixes that an XML root element declares, so that selectors can use them. */
  readonly namespaces?: Record<string, string>;
}

interface ErrorContext {
  readonly locator?: { lineNumber: number; columnNumber?: number };
}

function parseXml(markup: string): Tree {
  let fault: string | undefined;
  const parser = new DOMParser({
    // xmldom goes on after most faults unless this throws.
    onError(_level, message, { locator }: ErrorContext) {
      // The one warning that is about well-formed text.
      if (message.startsWith('Unicode replacement character')) return;
      const place = locator?.columnNumber
        ? ` near line ${locator.lineNumber}, column ${locator.columnNumber}`
        : '';
      fault ??= `Malformed XML${place}: ${message}`;
      throw new SyntaxError(fault);
    },
  });
  try {
    const document = parser.parseFromString(markup, 'text/xml');
    const declarations = Array.from(document.documentElement!.attributes)
      .filter(({ prefix }) => prefix === 'xmlns')
      .map(({ localName, value }) => [localName!, value] as const);
    return { document, namespaces: Object.fromEntries(declarations) };
  } catch (cause) {
    throw fault ? new SyntaxError(fault, { cause }) : cause;
  }
}

let last: { markup: string; format: string; tree: Tree } | undefined;

/** Throws on malformed XML. The last tree is kept, since most keystrokes change the selector. */
export function parseMarkup({ markup, format }: Question): Tree {
  if (last?.markup !== markup || last.format !== format) {
    const tree =
      format === 'xml'
        ? parseXml(markup)
        : { document: parse(markup, { treeAdapter: adapter, scriptingEnabled: false }) };
    last = { markup, format, tree };
  }
  return last.tree;
}
