import { nodeModule } from '../platform';

const native = /* @__PURE__ */ nodeModule('buffer');

const isContinuation = (byte: number): boolean => (byte & 0xc0) === 0x80;
const lengthByLead = (lead: number): number => (lead >= 0xf0 ? 4 : lead >= 0xe0 ? 3 : 2);

/** The length of the UTF-8 sequence at `offset`, or 0 if there is none. */
export function sequenceLength(bytes: Uint8Array, offset: number): number {
  const lead = bytes[offset];
  if (lead < 0x80) return 1;
  const length = lengthByLead(lead);
  if (lead < 0xc2 || lead > 0xf4 || offset + length > bytes.length) return 0;
  for (let at = 1; at < length; at++) if (!isContinuation(bytes[offset + at])) return 0;
  // These bounds rule out overlong forms, surrogates, and what lies past U+10FFFF.
  const lowest = lead === 0xe0 ? 0xa0 : lead === 0xf0 ? 0x90 : 0x80;
  const highest = lead === 0xed ? 0x9f : lead === 0xf4 ? 0x8f : 0xbf;
  return bytes[offset + 1] >= lowest && bytes[offset + 1] <= highest ? length : 0;
}

/** How many bytes from the start are UTF-8. */
export function validLength(bytes: Uint8Array): number {
  if (native?.isUtf8(bytes)) return bytes.length;
  let offset = 0;
  for (let length; offset < bytes.length && (length = sequenceLength(bytes, offset)) > 0;) {
    offset += length;
  }
  return offset;
}

export const isUtf8 = (bytes: Uint8Array): boolean => validLength(bytes) === bytes.length;

/** How many bytes from the start are ASCII. */
export function asciiLength(bytes: Uint8Array): number {
  if (native?.isAscii(bytes)) return bytes.length;
  let offset = 0;
  while (offset < bytes.length && bytes[offset] < 0x80) offset++;
  return offset;
}

/** The length without a last character that has yet to be completed. */
export function completeLength(bytes: Uint8Array): number {
  const { length } = bytes;
  for (let at = length - 1; at >= 0 && at > length - 4 && bytes[at] >= 0x80; at--) {
    if (!isContinuation(bytes[at])) return at + lengthByLead(bytes[at]) > length ? at : length;
  }
  return length;
}

/** Legacy text forms UTF-8 sequences only by chance, so a majority of them outweighs stray bytes. */
export function guessEncoding(bytes: Uint8Array): string {
  if (isUtf8(bytes)) return 'UTF-8';
  let balance = 0;
  for (let offset = 0, length; offset < bytes.length; offset += length || 1) {
    length = sequenceLength(bytes, offset);
    if (length !== 1) balance += length === 0 ? -1 : 1;
  }
  return balance > 0 ? 'UTF-8' : 'windows-1252';
}
