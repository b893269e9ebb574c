// Most rules of a style sheet match nothing on a page, so a tool that tries them all spends its time
// on elements that lack a name or a class. These tests turn those away before the engine is asked.

import type { AnyAdapter, TreeNode } from '../types';
import type { DomNode } from './domhandler-adapter';

export type KeyTest = (element: TreeNode, adapter: AnyAdapter) => boolean;

export const WHITE_SPACE = /\s/;

function endsWord(text: string, at: number): boolean {
  if (at < 0 || at >= text.length) return true;
  const code = text.charCodeAt(at);
  return code === 32 || ((code < 32 || code > 127) && WHITE_SPACE.test(text[at]));
}

export function hasWord(text: unknown, word: string): boolean {
  if (typeof text !== 'string') return false;
  if (text.length <= word.length) return text === word;
  for (let at = text.indexOf(word); at >= 0; at = text.indexOf(word, at + 1)) {
    if (endsWord(text, at - 1) && endsWord(text, at + word.length)) return true;
    if (at === text.length) break;
  }
  return false;
}

/** One small function for each kind of key, since V8 compiles a large one anew for each new branch. */
export interface KeyTests {
  name(name: string): KeyTest;
  attribute(name: string): KeyTest;
  word(attribute: string, word: string): KeyTest;
}

export const adapterKeys: KeyTests = {
  name: (name) => (element, adapter) => adapter.getName(element) === name,
  attribute: (name) => (element, adapter) => adapter.getAttributeValue(element, name) != null,
  word: (name, word) => (element, adapter) =>
    hasWord(adapter.getAttributeValue(element, name), word),
};

export const domhandlerKeys: KeyTests = {
  name: (name) => (element) => (element as DomNode).name === name,
  attribute: (name) => (element) => (element as DomNode).attribs?.[name] != null,
  // V8 reads a property faster if the code names it.
  word: (name, word) =>
    name === 'class'
      ? (element) => hasWord((element as DomNode).attribs?.class, word)
      : (element) => hasWord((element as DomNode).attribs?.[name], word),
};
