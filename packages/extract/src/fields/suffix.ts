// What follows a field's selector and says what to read: `@href`, `::attr(href)`, `::text`.

import { equalsLower, lowerCase, SelectorError, type Dialect } from '@joyquery/core';
import { AXES } from '@joyquery/parser';
import { FILTER_NAMES } from '../filters/filters';
import { outermostTokens, type Token } from './outermost';

export type Suffix =
  | { readonly kind: 'attribute'; readonly name: string }
  | { readonly kind: 'own-text' | 'next-text' };

interface Head {
  readonly selector: string;
  readonly suffix?: Suffix;
}

/** Escapes are matched too, so that the `@` in `.\@md` is passed over. */
const AT_SUFFIX = /\\[^]|@([^\s"'()[\],>]+)\s*$/g;
const PSEUDO_SUFFIX = /::(?:(text|next-text)|attr\(\s*(["']?)([^\s"'()]+)\2\s*\))\s*$/i;
export const BAR_NEEDS_SPACE = "a filter's bar needs white space on both sides";

const BEFORE_COMPOUND = ['space', ',', '>', '+', '~', '<'];

const isAxis = (name: string): boolean => AXES.some((axis) => equalsLower(name, axis));

function attributeAt(head: string, offset: number, written: string): Head {
  const selector = head.slice(0, offset);
  const bar = written.replace(/\\[^]/g, '__').indexOf('|');
  if (bar < 0)
    return { selector, suffix: { kind: 'attribute', name: written.replaceAll('\\', '') } };
  const [first, second] = [written.slice(0, bar), written.slice(bar + 1)];
  const fallback = second.includes('@') ? second : `${selector.trim()}@${second}`;
  const cure = FILTER_NAMES.includes(second)
    ? BAR_NEEDS_SPACE
    : `for a fallback write "${selector.trim()}@${first} || ${fallback}", or else escape it as "\\|"`;
  throw new SelectorError(
    `An attribute's name holds "|"; ${cure}`,
    head,
    head.indexOf(written, offset) + bar,
  );
}

function followsAxis(tokens: readonly Token[], place: number): boolean {
  const [before, name] = [tokens[place - 2], tokens[place - 1]];
  const startsCompound = before === undefined || BEFORE_COMPOUND.includes(before.kind);
  return startsCompound && name?.kind === 'identifier' && isAxis(name.value);
}

export function splitSuffix(head: string, dialect: Dialect): Head {
  for (const { 1: name, index } of head.includes('@') ? head.matchAll(AT_SUFFIX) : []) {
    if (name) return attributeAt(head, index, name);
  }
  const match = head.includes('::') ? PSEUDO_SUFFIX.exec(head) : null;
  if (match === null) return { selector: head };
  const { 1: text, 3: name, index } = match;
  const tokens = outermostTokens(head, dialect);
  const place = tokens.findIndex((token) => token.kind === ':' && token.offset === index);
  // The end of `a[title="b::text` closes its string, and `child::text` is an element.
  if (place < 0 || (text && followsAxis(tokens, place))) return { selector: head };
  if (name) return attributeAt(head, index, name);
  const kind = lowerCase(text) === 'text' ? 'own-text' : 'next-text';
  return { selector: head.slice(0, index), suffix: { kind } };
}
