import { asciiLength } from '../text/utf8';
import { CR, LF } from './bytes';

/** Counts four bytes at a time: every byte of the file comes through here. */
function countLineFeeds(bytes: Uint8Array, end: number): number {
  const words = new Int32Array(bytes.buffer, bytes.byteOffset, end >>> 2);
  let count = 0;
  for (let place = 0; place < words.length; place++) {
    const zeroForLf = words[place] ^ 0x0a0a0a0a;
    const highBitForLf = ~(((zeroForLf & 0x7f7f7f7f) + 0x7f7f7f7f) | zeroForLf) & 0x80808080;
    count += Math.imul(highBitForLf >>> 7, 0x01010101) >>> 24;
  }
  for (let at = words.length * 4; at < end; at++) if (bytes[at] === LF) count++;
  return count;
}

function countCharacters(bytes: Uint8Array): number {
  let count = asciiLength(bytes);
  for (let at = count; at < bytes.length; at++) if ((bytes[at] & 0xc0) !== 0x80) count++;
  return count;
}

/** A place in a file. Lines and columns are counted from 1, and columns in characters. */
export class Place {
  constructor(
    readonly offset = 0,
    readonly line = 1,
    readonly column = 1,
  ) {}

  /** The place of `bytes[end]`, where this is that of `bytes[0]`, the start of a chunk. */
  after(bytes: Uint8Array, end: number): Place {
    const passed = bytes.subarray(0, end);
    let lines = countLineFeeds(bytes, end);
    let lineStart = passed.lastIndexOf(LF) + 1;
    for (let at = passed.indexOf(CR); at >= 0 && at < end; at++) {
      if (bytes[at] !== CR || bytes[at + 1] === LF) continue;
      lines++;
      lineStart = Math.max(lineStart, at + 1);
    }
    const column = (lines > 0 ? 1 : this.column) + countCharacters(passed.subarray(lineStart));
    return new Place(this.offset + end, this.line + lines, column);
  }

  toString(): string {
    return `${this.line}:${this.column}`;
  }
}
