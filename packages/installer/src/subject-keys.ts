// A key is a `name`, `.class` or `#id`. As in a browser, a rule is tried only on elements
// that have a key of its subject. Keys are read from tokens, so most rules are never parsed.

import type { Host } from '@joyquery/core';
import { tokenize } from '@joyquery/parser';

/** The tokens that end a compound. */
const SEPARATORS = new Set(['space', '>', '+', '~', ',']);
const CLOSERS: Record<string, string> = { function: ')', '(': ')', '[': ']', '{': '}' };

/**
 * A key for each selector of the list that can match an element, or `null` if one of them has none.
 * What it gives for an invalid list does not matter, since that matches nothing.
 */
export function subjectKeysOf(selector: string): string[] | null {
  const keys: string[] = [];
  let key: string | null = null;
  let hasPseudoElement = false;
  /** The kind of the last token outside brackets. */
  let previous = ',';
  const awaited: string[] = [];
  for (const { kind, value } of tokenize(selector, { dialect: 'css' })) {
    if (kind === awaited.at(-1)) awaited.pop();
    if (awaited.length === 0 || kind === 'end') {
      const startsCompound = SEPARATORS.has(previous) && !SEPARATORS.has(kind);
      if (kind === ',' || kind === 'end') {
        if (key === null && !hasPseudoElement) return null;
        if (!hasPseudoElement) keys.push(key!);
        hasPseudoElement = false;
      } else if (kind === 'hash') key = `#${value}`;
      else if (kind === 'identifier' && previous === '.') key = `.${value}`;
      else if (kind === 'identifier' && startsCompound) key = value;
      else if (kind === ':' && previous === ':') hasPseudoElement = true;
      else if (kind === '|' || startsCompound) key = null;
      previous = kind;
    }
    if (kind in CLOSERS) awaited.push(CLOSERS[kind]);
  }
  return keys;
}

/** In lower case, since letter case does not always count. */
export function keysOf<N>(element: N, { attribute, localName }: Host<N>): Set<string> {
  const classes = attribute(element, 'class')?.split(/[ \t\n\r\f]/) ?? [];
  const id = attribute(element, 'id') ?? '';
  const keys = [localName(element), `#${id}`, ...classes.map((name) => `.${name}`)];
  return new Set(keys.map((key) => key.toLowerCase()));
}
