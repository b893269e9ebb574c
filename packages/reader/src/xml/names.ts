import { interned, localPart, prefixOf } from '@joyquery/core';
import { REMEMBERED_NAMES } from '../limits';
import { NON_ASCII, type Chunk } from '../tree/chunk';
import { isDeclaration } from '../tree/namespace-scope';
import { IN_NAME } from './bytes';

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
  /** It is in the document's list of the names of its elements. */
  isListed = false;

  constructor(
    readonly text: string,
    readonly bytes: Uint8Array,
  ) {
    this.localName = interned(localPart(text));
    this.prefix = prefixOf(text);
    this.isValid = isName(text);
    this.concernsNamespaces = this.prefix !== '' || isDeclaration(text);
  }

  /** Whether the bytes from `start` on begin with it. */
  isAt(input: Uint8Array, start: number): boolean {
    const { bytes } = this;
    for (let place = 0; place < bytes.length; place++) {
      if (bytes[place] !== input[start + place]) return false;
    }
    return true;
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

  /** The name that starts at `start`. It may be invalid, or empty. */
  read(chunk: Chunk, start: number): Name {
    const { bytes } = chunk;
    let end = start;
    let hash = 0;
    for (let byte; IN_NAME[(byte = bytes[end])] === 1; end++) hash = (hash * 31 + byte) & 0xffffff;
    const slot = Math.imul(hash, 0x9e3779b1) >>> (32 - SLOT_BITS);
    const name = this.slots[slot];
    if (name !== null && name.bytes.length === end - start && name.isAt(bytes, start)) return name;
    return this.lookUp(chunk, start, end, slot);
  }

  private lookUp(chunk: Chunk, start: number, end: number, slot: number): Name {
    const text = chunk.text(start, end, NON_ASCII);
    const name =
      this.known.get(text) ??
      new Name(interned(text), new Uint8Array(chunk.bytes.subarray(start, end)));
    if (end - start > MAX_REMEMBERED_BYTES) return name;
    if (this.known.size < REMEMBERED_NAMES) this.known.set(text, name);
    return (this.slots[slot] = name);
  }
}
