// Most rules of a style sheet match nothing on a page, so a tool that tries them all spends its time
// in the walk. The walks test one key themselves, and ask the engine only about those who have it.

import type { Hint } from '@joyquery/core';
import type { AnyAdapter, TreeNode } from '../types';

/** What every match has. The engine's hints cannot say `word`: its white space is only ASCII's. */
export interface Key extends Hint {
  /** One of the words in the value of `attribute`. */
  readonly word?: string;
}

export const WHITE_SPACE = /\s/;

function endsWord(text: string, at: number): boolean {
  if (at < 0 || at >= text.length) return true;
  const code = text.charCodeAt(at);
  return code === 32 || ((code < 32 || code > 127) && WHITE_SPACE.test(text[at]));
}

export function hasWord(text: string, word: string): boolean {
  if (text.length <= word.length) return text === word;
  for (let at = text.indexOf(word); at >= 0; at = text.indexOf(word, at + 1)) {
    if (endsWord(text, at - 1) && endsWord(text, at + word.length)) return true;
    if (at === text.length) break;
  }
  return false;
}

export function hasKey(element: TreeNode, key: Key, adapter: AnyAdapter): boolean {
  const { names, attribute, word } = key;
  if (names !== undefined && !names.includes(adapter.getName(element))) return false;
  if (attribute === undefined) return true;
  const value = adapter.getAttributeValue(element, attribute);
  return word === undefined ? value != null : typeof value === 'string' && hasWord(value, word);
}
