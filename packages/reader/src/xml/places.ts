import { asciiLength } from '../text/utf8';
import type { Chunk } from '../tree/chunk';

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

  /** The place of the offset `end` in a chunk that starts here. */
  after(chunk: Chunk, end: number): Place {
    const text = chunk.view();
    let lines = 0;
    let lineStart = 0;
    for (let at = text.indexOf('\n'); at >= 0 && at < end; at = text.indexOf('\n', at + 1)) {
      lines++;
      lineStart = at + 1;
    }
    for (let at = text.indexOf('\r'); at >= 0 && at < end; at = text.indexOf('\r', at + 1)) {
      if (text[at + 1] === '\n') continue;
      lines++;
      lineStart = Math.max(lineStart, at + 1);
    }
    const characters = countCharacters(chunk.bytes.subarray(lineStart, end));
    return new Place(this.offset + end, this.line + lines, (lines ? 1 : this.column) + characters);
  }

  toString(): string {
    return `${this.line}:${this.column}`;
  }
}
