// The tokens of CSS Syntax Level 3, section 4. Those that no selector can hold are all `invalid`.

import { decodeEscapes, ESCAPE, NEWLINE } from './escapes';

type CharacterOf<Text> = Text extends `${infer First}${infer Rest}`
  ? First | CharacterOf<Rest>
  : never;

/** A character that starts no other token is its own kind. The parser asks for these. */
type Delimiter = CharacterOf<'&()*+,.:<=>[\\]|~'>;

export type TokenKind =
  | Delimiter
  | 'space'
  | 'comment'
  | 'identifier'
  | 'function'
  | 'hash'
  /** A hash that is no identifier, such as `#1a`. */
  | 'unrestricted-hash'
  | 'string'
  | 'number'
  | 'dimension'
  | 'invalid'
  | 'end';

export interface Token {
  readonly kind: TokenKind;
  /** The content, with escapes decoded and without quotes, `#` or `(`. */
  readonly value: string;
  readonly offset: number;
  readonly end: number;
}

export const sticky = (source: string): RegExp => new RegExp(source, 'iy');

const NAME = sticky(`(?:[\\w\\x80-\\uffff-]+|${ESCAPE})+`);
export const IDENTIFIER = sticky(`(?=--|-?(?:[a-z_\\x80-\\uffff]|${ESCAPE}))${NAME.source}`);
const NUMBER = /[+-]?(?:\d*\.\d+|\d+)(?:e[+-]?\d+)?/iy;
const OPEN_STRING = sticky(`(["'])(?:${ESCAPE}|\\\\(?:${NEWLINE})|(?!\\1)[^\\\\\\n\\r\\f])*`);
const SPACE = /[ \t\n\r\f]+/y;
const COMMENT = /\/\*[^]*?(?:\*\/|$)/y;
/** After a colon, `url(` opens a custom pseudo-class. */
const INVALID = /-->|(?<!:)url\((?!\s*["'])(?:\\[^]|[^)])*\)?/iy;

/** Where a match of a sticky pattern ends; `offset` if there is none. */
export function endOf(pattern: RegExp, text: string, offset: number): number {
  pattern.lastIndex = offset;
  return pattern.test(text) ? pattern.lastIndex : offset;
}

function readString(text: string, offset: number): Token {
  const end = endOf(OPEN_STRING, text, offset);
  const isClosed = text[end] === text[offset];
  // The end of the input closes a string; a line break does not.
  const kind = isClosed || end === text.length ? 'string' : 'invalid';
  const value = decodeEscapes(text.slice(offset + 1, end), '');
  return { kind, value, offset, end: isClosed ? end + 1 : end };
}

function readHash(text: string, offset: number): Token | null {
  const start = offset + 1;
  const end = endOf(NAME, text, start);
  const kind = endOf(IDENTIFIER, text, start) === end ? 'hash' : 'unrestricted-hash';
  return end > start ? { kind, value: decodeEscapes(text.slice(start, end)), offset, end } : null;
}

function readNumber(text: string, offset: number): Token | null {
  const digitsEnd = endOf(NUMBER, text, offset);
  if (digitsEnd === offset) return null;
  // `.1-2` stays whole, since it may be meant as a class.
  const end = endOf(text[offset] === '.' ? NAME : IDENTIFIER, text, digitsEnd);
  const kind = end === digitsEnd ? 'number' : 'dimension';
  return { kind, value: decodeEscapes(text.slice(offset, end)), offset, end };
}

function readName(text: string, offset: number): Token | null {
  const end = endOf(IDENTIFIER, text, offset);
  if (end === offset) return null;
  const value = decodeEscapes(text.slice(offset, end));
  const after = end < text.length ? text[end] : '';
  if (after !== '(' && after !== '>') return { kind: 'identifier', value, offset, end };
  const invalidEnd = endOf(INVALID, text, offset);
  if (invalidEnd > offset) return { kind: 'invalid', value, offset, end: invalidEnd };
  return after === '('
    ? { kind: 'function', value, offset, end: end + 1 }
    : { kind: 'identifier', value, offset, end };
}

/** `null` for a delimiter. The first character decides which patterns are tried. */
function readLongToken(text: string, offset: number): Token | null {
  const first = text[offset];
  if (first >= 'a') return readName(text, offset);
  if (first === '.') return text[offset + 1] <= '9' ? readNumber(text, offset) : null;
  if (':,>()[]='.includes(first)) return null;
  if (first === '"' || first === "'") return readString(text, offset);
  if (first === '#') return readHash(text, offset);
  const end = endOf(first === '/' ? COMMENT : SPACE, text, offset);
  if (end > offset) return { kind: first === '/' ? 'comment' : 'space', value: ' ', offset, end };
  return readNumber(text, offset) ?? readName(text, offset);
}

export function readToken(text: string, offset: number): Token {
  const value = text[offset];
  return (
    readLongToken(text, offset) ?? { kind: value as Delimiter, value, offset, end: offset + 1 }
  );
}
