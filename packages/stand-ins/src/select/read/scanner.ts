import { isSpace } from '@joyquery/core';
import type { Version } from '../version';

/** A name may start with almost any character, so that `:not(a)b` ends in a tag called `)b`. */
const NAME_BODY = String.raw`(?:[\w\u00b0-\uffff-]|\\(?:[\da-f]{1,6}\s?|.))+`;
const NAMES = {
  5: new RegExp(String.raw`[^#\\]?${NAME_BODY}`, 'y'),
  7: new RegExp(String.raw`[^#\\{}@(]?${NAME_BODY}`, 'y'),
};
const ESCAPE = /\\(?:([\da-f]{1,6})\s?|([^]))/gi;

/** A place in a selector's text, and the pieces that can be read from there. */
export class Scanner {
  at = 0;

  constructor(
    readonly text: string,
    readonly version: Version,
  ) {}

  get isAtEnd(): boolean {
    return this.at >= this.text.length;
  }

  get rest(): string {
    return this.text.slice(this.at);
  }

  peek(ahead = 0): string {
    const at = this.at + ahead;
    return at < this.text.length ? this.text[at] : '';
  }

  accept(character: string): boolean {
    const isThere = this.peek() === character;
    if (isThere) this.at++;
    return isThere;
  }

  /** Skips `count` characters, and then white space. */
  skip(count = 0): void {
    this.at += count;
    while (!this.isAtEnd && isSpace(this.text.charCodeAt(this.at))) this.at++;
  }

  /** The name that starts after `skipped` characters, if there is one. */
  tryName(skipped = 0): string | null {
    const pattern = NAMES[this.version];
    const start = (pattern.lastIndex = this.at + skipped);
    if (!pattern.test(this.text)) return null;
    this.at = pattern.lastIndex;
    return this.unescape(this.text.slice(start, this.at));
  }

  name(skipped = 0): string {
    const name = this.tryName(skipped);
    if (name === null) throw new Error(`Expected name, found ${this.rest}`);
    return name;
  }

  /** Reads up to the first unescaped character that `isEnd` accepts, or to the end of the text. */
  until(isEnd: (character: string) => boolean): string {
    const start = this.at;
    while (!this.isAtEnd && !isEnd(this.peek())) this.at += this.peek() === '\\' ? 2 : 1;
    return this.unescape(this.text.slice(start, this.at));
  }

  /** The text between balanced parentheses. Quotes do not hide one. */
  parenthesised(): string {
    let depth = 1;
    this.at++;
    const inside = this.until((character) => {
      if (character === '(') depth++;
      return character === ')' && --depth === 0;
    });
    if (!this.accept(')')) throw new Error('Parenthesis not matched');
    return inside;
  }

  unescape(text: string): string {
    if (!text.includes('\\')) return text;
    return text.replace(ESCAPE, (_, hex: string | undefined, character: string) => {
      if (hex === undefined) return character;
      const code = parseInt(hex, 16);
      const isValid = code <= 0x10ffff && (code > 0 || this.version === 5);
      return isValid ? String.fromCodePoint(code) : '\ufffd';
    });
  }
}

export const isQuote = (character: string): boolean => character === '"' || character === "'";
