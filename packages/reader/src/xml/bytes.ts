// The bytes that XML gives a meaning, and tables that sort all 256 for the scanners.

import { NON_ASCII } from '../tree/chunk';

export const TAB = 0x09;
export const LF = 0x0a;
export const CR = 0x0d;
export const SPACE = 0x20;
export const BANG = 0x21;
export const QUOTE = 0x22;
export const HASH = 0x23;
export const AMPERSAND = 0x26;
export const APOSTROPHE = 0x27;
export const SLASH = 0x2f;
export const SEMICOLON = 0x3b;
export const LESS_THAN = 0x3c;
export const EQUALS = 0x3d;
export const GREATER_THAN = 0x3e;
export const QUESTION_MARK = 0x3f;
export const LEFT_BRACKET = 0x5b;
export const RIGHT_BRACKET = 0x5d;
/** It starts U+FFFE and U+FFFF, which XML forbids, and many characters that it allows. */
export const LAST_BLOCK = 0xef;

export const isSpace = (byte: number): boolean =>
  byte <= SPACE && (byte === SPACE || byte === LF || byte === TAB || byte === CR);

/** The length of the character at `at` if XML forbids it, else 0. */
export function forbiddenLength(bytes: Uint8Array, at: number): number {
  const byte = bytes[at];
  if (byte === LAST_BLOCK) return bytes[at + 1] === 0xbf && bytes[at + 2] >= 0xbe ? 3 : 0;
  return byte < SPACE && !isSpace(byte) ? 1 : 0;
}

export function startsWith(bytes: Uint8Array, at: number, ascii: string): boolean {
  for (let place = 0; place < ascii.length; place++) {
    if (bytes[at + place] !== ascii.charCodeAt(place)) return false;
  }
  return true;
}

/** In the tables of content: the scanner must look at this byte. Others are 0 or `NON_ASCII`. */
const STOP = 2;

/** Control characters stop every scanner, and so do the zeros that end a chunk. */
export function stoppingAt(signs: string): Uint8Array {
  return Uint8Array.from({ length: 256 }, (_, byte) => {
    const isControl = byte < SPACE && byte !== LF && byte !== TAB;
    if (isControl || byte === LAST_BLOCK || signs.includes(String.fromCharCode(byte))) return STOP;
    return byte < 0x80 ? 0 : NON_ASCII;
  });
}

/** 1 for the bytes that may be part of a name. Which other letters than ASCII's may is checked later. */
export const IN_NAME = /* @__PURE__ */ Uint8Array.from({ length: 256 }, (_, byte) =>
  Number(/[-.:\w\x80-\xff]/.test(String.fromCharCode(byte))),
);
