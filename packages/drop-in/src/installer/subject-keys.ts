// A key is a lower-case `name`, `.class` or `#id`. As in a browser, a rule is tried only on elements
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
        if (!hasPseudoElement) keys.push(key!.toLowerCase());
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

/** The keys of one element, read again whenever its `class` or `id` has changed. */
export class ElementKeys<N> {
  private keys: Set<string> | undefined = undefined;
  private classes: string | null = null;
  private id: string | null = null;

  constructor(
    private readonly host: Host<N>,
    private readonly element: N,
  ) {}

  hasAny(wanted: readonly string[]): boolean {
    const keys = this.current();
    for (let place = 0; place < wanted.length; place++) if (keys.has(wanted[place])) return true;
    return false;
  }

  private current(): Set<string> {
    const { host, element } = this;
    const classes = host.attribute(element, 'class');
    const id = host.attribute(element, 'id');
    if (this.keys !== undefined && classes === this.classes && id === this.id) return this.keys;
    const keys = (classes?.split(/[ \t\n\r\f]/) ?? []).map((name) => `.${name}`);
    keys.push(host.localName(element), `#${id ?? ''}`);
    this.classes = classes;
    this.id = id;
    return (this.keys = new Set(keys.map((key) => key.toLowerCase())));
  }
}
