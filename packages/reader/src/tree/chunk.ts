// A piece of an XML file in UTF-8. Texts and attribute values point into it, and become strings
// only when they are read, which most never are.

import { nodeModule } from '../platform';

/** What a span of bytes needs on its way to a string, as bits. With none, it is plain ASCII. */
export const NON_ASCII = 1;
/** It has references to characters or to the five predefined entities, all of them valid. */
export const REFERENCES = 2;
/** CR and CR LF become LF. */
export const LINE_ENDS = 4;
/** Tabs and line ends become spaces, as in an attribute. */
export const SPACES = 8;

/** Zeros follow the content, so that a scanner may stop on one, or look ahead, without a check. */
const PADDING = 16;
/** V8 copies a slice up to this length, which is the cheapest way to a string. */
const LONGEST_COPIED_SLICE = 12;

const NodeBuffer = /* @__PURE__ */ nodeModule('buffer')?.Buffer;
const decoder = /* @__PURE__ */ new TextDecoder('utf-8', { ignoreBOM: true });
const encoder = /* @__PURE__ */ new TextEncoder();

const allocate = (length: number): Uint8Array =>
  NodeBuffer ? NodeBuffer.allocUnsafeSlow(length) : new Uint8Array(length);

/** Each string is a copy. A slice of one long string would keep all of it alive. */
function decode(bytes: Uint8Array, start: number, end: number, isAscii: boolean): string {
  if (!NodeBuffer) return decoder.decode(bytes.subarray(start, end));
  return (bytes as Buffer).toString(isAscii ? 'latin1' : 'utf8', start, end);
}

const SCRATCH_BYTES = 2 ** 18;
let scratch: Uint8Array | undefined;

/** The character that `&amp;`, `&apos;`, `&gt;`, `&lt;` or `&quot;` stands for. */
function predefined(first: number, second: number): number {
  if (first === 0x6c) return 0x3c;
  if (first === 0x67) return 0x3e;
  if (first === 0x71) return 0x22;
  return second === 0x6d ? 0x26 : 0x27;
}

/** The number in a reference such as `&#233;` or `&#xE9;`, whose `&` and `;` are at these offsets. */
export function codePointOf(bytes: Uint8Array, ampersand: number, semicolon: number): number {
  const isHex = bytes[ampersand + 2] === 0x78;
  let code = 0;
  for (let at = ampersand + (isHex ? 3 : 2); at < semicolon; at++) {
    const digit = bytes[at];
    code = code * (isHex ? 16 : 10) + (digit & 15) + (digit > 0x39 ? 9 : 0);
  }
  return code;
}

/** Gives the offset after the character. */
function writeUtf8(bytes: Uint8Array, at: number, code: number): number {
  const trailing = code < 0x80 ? 0 : code < 0x800 ? 1 : code < 0x10000 ? 2 : 3;
  bytes[at++] = trailing === 0 ? code : (0xff80 >> trailing) | (code >> (6 * trailing));
  for (let left = trailing - 1; left >= 0; left--) bytes[at++] = 0x80 | ((code >> (6 * left)) & 63);
  return at;
}

/** Works on bytes, so that one string is made however many references there are. */
function unescape(bytes: Uint8Array, start: number, end: number, needs: number): string {
  const out =
    end - start > SCRATCH_BYTES ? allocate(end - start) : (scratch ??= allocate(SCRATCH_BYTES));
  let length = 0;
  for (let at = start; at < end; at++) {
    let byte = bytes[at];
    if (byte === 0x26 && needs & REFERENCES) {
      const ampersand = at;
      while (bytes[at] !== 0x3b) at++;
      if (bytes[ampersand + 1] === 0x23) {
        needs |= NON_ASCII;
        length = writeUtf8(out, length, codePointOf(bytes, ampersand, at));
        continue;
      }
      byte = predefined(bytes[ampersand + 1], bytes[ampersand + 2]);
    } else if (byte <= 0x0d) {
      if (byte === 0x0d && needs & LINE_ENDS) {
        if (bytes[at + 1] === 0x0a) at++;
        byte = 0x0a;
      }
      if (needs & SPACES) byte = 0x20;
    }
    out[length++] = byte;
  }
  return decode(out, 0, length, !(needs & NON_ASCII));
}

export class Chunk {
  readonly bytes: Uint8Array;
  readonly words: DataView;
  readonly length: number;
  private latin1: string | null = null;

  constructor(parts: readonly Uint8Array[]) {
    this.length = parts.reduce((sum, part) => sum + part.length, 0);
    this.bytes = allocate(this.length + PADDING).fill(0, this.length);
    this.words = new DataView(this.bytes.buffer);
    let at = 0;
    for (const part of parts) {
      this.bytes.set(part, at);
      at += part.length;
    }
  }

  static of(text: string): Chunk {
    return new Chunk([encoder.encode(text)]);
  }

  /** A character for each byte, right where that is ASCII. Strings are searched faster than bytes. */
  view(): string {
    return (this.latin1 ??= NodeBuffer
      ? decode(this.bytes, 0, this.length, true)
      : new TextDecoder('latin1').decode(this.bytes.subarray(0, this.length)));
  }

  /** A tree that keeps its chunks need not keep them twice. */
  dropView(): void {
    this.latin1 = null;
  }

  text(start: number, end: number, needs: number): string {
    if (needs === 0 && end - start <= LONGEST_COPIED_SLICE && this.latin1 !== null) {
      return this.latin1.slice(start, end);
    }
    if (needs > NON_ASCII) return unescape(this.bytes, start, end, needs);
    return decode(this.bytes, start, end, needs === 0);
  }
}
