// Reads a whole HTML tag at once, in the forms that nearly all tags have.

import { interned, isSpace, lowerCase } from '@joyquery/core';
import { html, Token } from 'parse5';

const QUOTE = 0x22;
const APOSTROPHE = 0x27;
const SLASH = 0x2f;
const EQUALS = 0x3d;
const GREATER_THAN = 0x3e;

/** Keeps the search for a repeated attribute short. */
const MAX_ATTRIBUTES = 32;
const MAX_NAME_LENGTH = 64;
const NAME_SLOTS = 4096;

/** In an attribute, the `&` of a query such as `?a=1&copy=2` starts no reference. */
const OTHER_REFERENCE = /&(?!amp;|quot;|#0?39;|[a-zA-Z\d]+=)/;
const COMMON_REFERENCE = /&(?:amp|quot|#0?39);/g;

interface Name {
  readonly written: string;
  readonly text: string;
  readonly tagID: html.TAG_ID;
}

/** The names met lately, by their hash, so that reading a known name makes no string. */
const names = new Array<Name | undefined>(NAME_SLOTS).fill(undefined);

const isLetter = (code: number): boolean => (code | 0x20) >= 0x61 && (code | 0x20) <= 0x7a;

const isInName = (code: number): boolean =>
  code > GREATER_THAN || (code > 0x20 && code < EQUALS && code !== SLASH);

/** `null` for a value that has a less common character reference. */
function decodeValue(value: string): string | null {
  if (!value.includes('&')) return value;
  if (OTHER_REFERENCE.test(value)) return null;
  return value.replace(COMMON_REFERENCE, (reference) =>
    reference === '&amp;' ? '&' : reference === '&quot;' ? '"' : "'",
  );
}

/** Each method gives `null` for what it does not know how to read. */
export class TagScanner {
  /** Just after what was last read. */
  end = 0;

  constructor(private readonly source: string) {}

  /** Reads the tag whose `<` is at `start`. */
  tagAt(start: number): Token.TagToken | null {
    const isEndTag = this.codeAt(start + 1) === SLASH;
    this.end = start + (isEndTag ? 2 : 1);
    const name = isLetter(this.codeAt(this.end)) ? this.name() : null;
    if (name === null || this.codeAt(this.end) === EQUALS) return null;
    const attrs: Token.Attribute[] = [];
    let code = this.skipSpace();
    for (; code !== GREATER_THAN && code !== SLASH; code = this.skipSpace()) {
      if (!this.addAttribute(attrs)) return null;
    }
    const selfClosing = code === SLASH;
    if (selfClosing && this.codeAt(++this.end) !== GREATER_THAN) return null;
    this.end++;
    return {
      type: isEndTag ? Token.TokenType.END_TAG : Token.TokenType.START_TAG,
      tagName: name.text,
      tagID: name.tagID,
      selfClosing,
      ackSelfClosing: false,
      attrs,
      location: null,
    };
  }

  /** 0 at the end of the source. Reading past a string's end would deoptimise the caller. */
  private codeAt(offset: number): number {
    return offset < this.source.length ? this.source.charCodeAt(offset) : 0;
  }

  /** Gives the character after the white space. */
  private skipSpace(): number {
    let code = this.codeAt(this.end);
    while (isSpace(code)) code = this.codeAt(++this.end);
    return code;
  }

  private name(): Name | null {
    const { source, end: start } = this;
    let end = start;
    let hash = 0;
    let code;
    for (; isInName((code = this.codeAt(end))); end++) hash = (hash * 31 + code) % NAME_SLOTS;
    const length = end - start;
    // A control character is part of a name, and so ends none.
    if (length === 0 || length > MAX_NAME_LENGTH || (code < 0x20 && !isSpace(code))) return null;
    this.end = end;
    const known = names[hash];
    if (known?.written.length === length && source.startsWith(known.written, start)) return known;
    const written = interned(source.slice(start, end));
    const text = interned(lowerCase(written));
    return (names[hash] = { written, text, tagID: html.getTagID(text) });
  }

  private addAttribute(attributes: Token.Attribute[]): boolean {
    const name = this.name()?.text;
    if (name === undefined || attributes.length === MAX_ATTRIBUTES) return false;
    for (const earlier of attributes) if (earlier.name === name) return false;
    const value = this.skipSpace() === EQUALS ? this.value() : '';
    if (value === null) return false;
    attributes.push({ name, value });
    return true;
  }

  /** Reads from the `=` on. */
  private value(): string | null {
    const { source } = this;
    this.end++;
    let code = this.skipSpace();
    const start = this.end;
    if (code === QUOTE || code === APOSTROPHE) {
      this.end = source.indexOf(code === QUOTE ? '"' : "'", start + 1) + 1;
      return this.end === 0 ? null : decodeValue(source.slice(start + 1, this.end - 1));
    }
    while (code !== 0 && code !== GREATER_THAN && !isSpace(code)) code = this.codeAt(++this.end);
    return decodeValue(source.slice(start, this.end));
  }
}
