import { interned, localPart, prefixOf } from '@joyquery/core';
import { MAX_NAME_BYTES, REMEMBERED_NAMES } from '../limits';
import { NON_ASCII, type Chunk } from '../tree/chunk';
import { isDeclaration } from '../tree/namespace-scope';
import { IN_NAME } from './bytes';
import type { Input } from './input';

const START =
  ':A-Z_a-z\\xc0-\\xd6\\xd8-\\xf6\\xf8-\\u02ff\\u0370-\\u037d\\u037f-\\u1fff\\u200c-\\u200d' +
  '\\u2070-\\u218f\\u2c00-\\u2fef\\u3001-\\ud7ff\\uf900-\\ufdcf\\ufdf0-\\ufffd\\u{10000}-\\u{effff}';
const NAME = /* @__PURE__ */ new RegExp(
  `^[${START}][\\u0300-\\u036f${START}.0-9\\xb7\\u203f\\u2040-]*$`,
  'u',
);

export const isName = (text: string): boolean => NAME.test(text);

/** A name as it is written, with all that is worked out from it. */
export class Name {
  readonly localName: string;
  readonly prefix: string;
  readonly isValid: boolean;
  /** As an attribute, it has a namespace or declares one. */
  readonly concernsNamespaces: boolean;
  isRemembered = false;
  /** It is in the document's list of the names of its elements. */
  isListed = false;
  /** The name that was read after it last time. Records repeat, so it mostly comes again. */
  successor: Name | null = null;
  /** Its bytes, four at a time, and the three at most that are left over. */
  private readonly words: Int32Array;
  private readonly tail: number;
  private readonly tailMask: number;

  constructor(
    readonly text: string,
    chunk: Chunk,
    start: number,
    /** In bytes. */
    readonly length: number,
  ) {
    const wordAt = (place: number): number => chunk.words.getInt32(start + 4 * place, true);
    this.words = Int32Array.from({ length: length >> 2 }, (_, place) => wordAt(place));
    this.tailMask = (1 << (8 * (length % 4))) - 1;
    this.tail = wordAt(length >> 2) & this.tailMask;
    this.localName = interned(localPart(text));
    this.prefix = prefixOf(text);
    this.isValid = isName(text);
    this.concernsNamespaces = this.prefix !== '' || isDeclaration(text);
  }

  /** Whether the chunk has its bytes at `start`. */
  isAt({ words: input, length }: Chunk, start: number): boolean {
    const { words } = this;
    if (start + this.length > length) return false;
    let at = start;
    for (let place = 0; place < words.length; place++, at += 4) {
      if (input.getInt32(at, true) !== words[place]) return false;
    }
    return (input.getInt32(at, true) & this.tailMask) === this.tail;
  }
}

const SLOT_BITS = 10;
/** Longer names are not remembered, so that a file cannot fill the memory with them. */
const MAX_REMEMBERED_BYTES = 256;

/** Finds names by their bytes, so that one that has been seen costs no string. */
export class NameTable {
  /** By hash. A name gives up its slot to a later one, and is then found in `known`. */
  private readonly slots = new Array<Name | null>(2 ** SLOT_BITS).fill(null);
  private readonly known = new Map<string, Name>();
  private last: Name | null = null;

  /** The name that starts at `start`. It may be invalid, or empty. */
  read(input: Input, start: number): Name {
    const { chunk } = input;
    const { last } = this;
    const guess = last === null ? null : last.successor;
    if (
      guess !== null &&
      guess.isAt(chunk, start) &&
      IN_NAME[chunk.bytes[start + guess.length]] === 0
    ) {
      return (this.last = guess);
    }
    const name = this.find(input, start);
    // Links between names that are not remembered would keep them all.
    this.last = name.isRemembered ? name : null;
    if (last !== null) last.successor = this.last;
    return name;
  }

  private find(input: Input, start: number): Name {
    const { bytes, chunk } = input;
    let end = start;
    let hash = 0;
    for (let byte; IN_NAME[(byte = bytes[end])] === 1; end++) hash = (hash * 31 + byte) & 0xffffff;
    if (end - start > MAX_NAME_BYTES) {
      input.fail(start, `a name is past the limit of ${MAX_NAME_BYTES} bytes`);
    }
    const slot = Math.imul(hash, 0x9e3779b1) >>> (32 - SLOT_BITS);
    const name = this.slots[slot];
    if (name !== null && name.length === end - start && name.isAt(chunk, start)) return name;
    return this.lookUp(chunk, start, end, slot);
  }

  private lookUp(chunk: Chunk, start: number, end: number, slot: number): Name {
    const text = chunk.text(start, end, NON_ASCII);
    const name = this.known.get(text) ?? new Name(interned(text), chunk, start, end - start);
    if (end - start > MAX_REMEMBERED_BYTES) return name;
    if (this.known.size < REMEMBERED_NAMES) {
      this.known.set(text, name);
      name.isRemembered = true;
    }
    return (this.slots[slot] = name);
  }
}
