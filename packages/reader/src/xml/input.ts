import { Chunk, LINE_ENDS, NON_ASCII } from '../tree/chunk';
import type { Dtd } from './dtd';
import type { NameTable } from './names';
import type { Place } from './places';
import type { FlawKind, Repairs } from './repairs';

/** What a scanner gives, in place of an offset, if its token does not end in this chunk. */
export const INCOMPLETE = -1;

/** What the reading of one file keeps from chunk to chunk. */
export interface FileState {
  readonly names: NameTable;
  readonly dtd: Dtd;
  readonly repairs: Repairs;
  /** Nothing but white space has been read, so the XML declaration may still come. */
  isAtStart: boolean;
  isVersion11: boolean;
  /** The offset in the file at which the last markup ended. */
  textStart: number;
}

/** What the scanners read: a chunk of the file, or the text that an entity stands for. */
export class Input {
  readonly bytes: Uint8Array;
  readonly end: number;
  /** The decoding that a CR needs: none in an entity's text, where it came from `&#13;`. */
  readonly lineEnds: number;
  /** Where the token that is being read starts. */
  position = 0;
  /** It is an entity's text, and the entities in it were counted with that one. */
  isPaidFor = false;
  /** What the bytes that `skipPlain` last passed may need: `NON_ASCII`, or nothing. */
  skippedNeeds = 0;

  constructor(
    readonly file: FileState,
    readonly chunk: Chunk,
    /** No more bytes will follow. */
    readonly isLast: boolean,
    /** The place of its first byte, or the reference that brought it in. */
    readonly origin: Place | { readonly input: Input; readonly at: number },
  ) {
    this.bytes = chunk.bytes;
    this.end = chunk.length;
    this.lineEnds = this.isEntity ? 0 : LINE_ENDS;
  }

  get isEntity(): boolean {
    return 'input' in this.origin;
  }

  /** The input for a text of the DTD that is used at `at`. */
  include(text: string, at: number, isPaidFor = true): Input {
    const included = new Input(this.file, Chunk.of(text), true, { input: this, at });
    included.isPaidFor = isPaidFor;
    return included;
  }

  /** The offset of the next byte at which `table` stops. Most of the file goes through here. */
  skipPlain(table: Uint8Array, at: number): number {
    const { words } = this.chunk;
    const plain = NON_ASCII;
    let needs = 0;
    for (; ; at += 4) {
      const word = words.getInt32(at, true);
      const first = table[word & 0xff];
      const second = first | table[(word >> 8) & 0xff];
      const third = second | table[(word >> 16) & 0xff];
      const all = third | table[word >>> 24];
      if (all > plain) {
        // Each of the four takes in those before it, so those that are plain can be counted.
        this.skippedNeeds = (needs | all) & plain;
        return at + 3 - (first >> 1) - (second >> 1) - (third >> 1);
      }
      needs |= all;
    }
  }

  offsetOf(at: number): number {
    const { origin } = this;
    return 'input' in origin ? origin.input.offsetOf(origin.at) : origin.offset + at;
  }

  placeOf(at: number): string {
    const { origin } = this;
    return 'input' in origin
      ? origin.input.placeOf(origin.at)
      : origin.after(this.chunk, at).toString();
  }

  repair(kind: FlawKind, at: number, fault: string): void {
    this.file.repairs.note(kind, () => this.placeOf(at), fault);
  }

  fail(at: number, fault: string): never {
    throw this.file.repairs.refusal(this.placeOf(at), fault);
  }

  /** For a byte that does not belong at `at`. It may be one of the zeros after the chunk's end. */
  unexpected(at: number, fault: string): typeof INCOMPLETE {
    return at >= this.end ? INCOMPLETE : this.fail(at, fault);
  }
}
