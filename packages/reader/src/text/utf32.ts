import { concat, copyOf } from '../bytes/byte-stream';

const BYTE_ORDER_MARK = 0xfeff;

/** Behaves as `TextDecoder`, which lacks this encoding. */
export class Utf32Decoder {
  private rest: Uint8Array = new Uint8Array();
  private isAtStart = true;

  constructor(
    private readonly isLittleEndian: boolean,
    private readonly isFatal: boolean,
  ) {}

  decode(chunk: Uint8Array = new Uint8Array(), options?: { stream: boolean }): string {
    const bytes = concat([this.rest, chunk]);
    const view = new DataView(bytes.buffer);
    const end = bytes.length - (bytes.length % 4);
    const characters: string[] = [];
    for (let at = 0; at < end; at += 4, this.isAtStart = false) {
      const code = view.getUint32(at, this.isLittleEndian);
      if (code === BYTE_ORDER_MARK && this.isAtStart) continue;
      const isValid = code < 0xd800 || (code > 0xdfff && code <= 0x10ffff);
      characters.push(isValid ? String.fromCodePoint(code) : this.fault());
    }
    this.rest = copyOf(bytes.subarray(end));
    if (!options?.stream && this.rest.length > 0) characters.push(this.fault());
    return characters.join('');
  }

  private fault(): string {
    if (this.isFatal) throw new TypeError('The bytes are not UTF-32');
    return '\ufffd';
  }
}
