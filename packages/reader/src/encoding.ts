// Bytes to text. The decoders of legacy encodings are large, so they load only when needed.

import { isAscii, isUtf8 } from 'node:buffer';
import { LocatedError, placeIn } from './errors';
import { decodeBytes, type Decoded } from './unicode';
import type { Repairs, Warn } from './repairs';

const legacyEncodings = () => import('@exodus/bytes/encoding.js');

/** The standard name for one of an encoding's labels, or `null`. */
export async function encodingNamed(label: string): Promise<string | null> {
  return /^utf-?8$/i.test(label) ? 'UTF-8' : (await legacyEncodings()).labelToName(label);
}

/** The encoding that a `<meta>` in the first 1024 bytes names. */
export async function metaEncoding(bytes: Uint8Array): Promise<string | undefined> {
  const { default: sniff } = await import('html-encoding-sniffer');
  return sniff(bytes, { defaultEncoding: '' }) || undefined;
}

/** The encoding that the XML declaration names. `start` is the first bytes, read as ASCII. */
export async function declaredEncoding(start: string): Promise<string | undefined> {
  const label = /^\s*<\?xml\s[^>]*?encoding\s*=\s*["']([^"'>]*)["']/.exec(start)?.[1];
  // What could be read as ASCII is not in UTF-16, whatever it says.
  if (label === undefined || /^utf-?(16|32)/i.test(label)) return undefined;
  const name = await encodingNamed(label);
  if (name !== null) return name;
  throw new LocatedError(
    placeIn(start, start.indexOf('encoding')),
    `declares the unknown encoding ${JSON.stringify(label)}; pass --encoding`,
  );
}

/** The length of the UTF-8 sequence at `offset`, or 0 if there is none. */
function sequenceLength(bytes: Uint8Array, offset: number): number {
  const lead = bytes[offset];
  if (lead < 0x80) return 1;
  // Most bytes of legacy text fail here, which is much cheaper than the full check.
  if ((bytes[offset + 1] & 0xc0) !== 0x80) return 0;
  const length = lead >= 0xf0 ? 4 : lead >= 0xe0 ? 3 : 2;
  return isUtf8(bytes.subarray(offset, offset + length)) ? length : 0;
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

async function decodeAs(bytes: Uint8Array, encoding: string): Promise<Decoded> {
  if (encoding === 'replacement') throw new Error('declares an encoding that browsers refuse');
  const isUnicode = encoding.startsWith('UTF-');
  return decodeBytes(
    bytes,
    encoding,
    isUnicode ? TextDecoder : (await legacyEncodings()).TextDecoder,
  );
}

const misfit = (encoding: string): string => `is marked as ${encoding}, but has bytes that are not`;

export function doubtDeclaration(bytes: Uint8Array, encoding: string, warn: Warn): void {
  if (!encoding.startsWith('UTF-') && !isAscii(bytes) && isUtf8(bytes)) {
    warn(`looks like UTF-8, but is read as ${encoding}, which it declares; try --encoding utf-8`);
  }
}

export async function decodeHtml(bytes: Uint8Array, encoding: string, warn: Warn): Promise<string> {
  const { text, firstFault } = await decodeAs(bytes, encoding);
  if (firstFault) warn(`${misfit(encoding)}, the first at ${firstFault}; they are read as U+FFFD`);
  return text;
}

/** Reads what is valid as UTF-8, and each other byte as Windows-1252: a file may mix the two. */
async function decodeMixed(bytes: Uint8Array): Promise<string> {
  const everyByte = Uint8Array.from({ length: 256 }, (_, byte) => byte);
  const { text: windows1252 } = await decodeAs(everyByte, 'windows-1252');
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  let text = '';
  let decoded = 0;
  for (let offset = 0, length; offset < bytes.length; offset += length || 1) {
    if ((length = sequenceLength(bytes, offset)) > 0) continue;
    text += buffer.toString('utf8', decoded, offset) + windows1252[bytes[offset]];
    decoded = offset + 1;
  }
  return (text + buffer.toString('utf8', decoded)).replace(/^\ufeff/, '');
}

export async function decodeXml(
  bytes: Uint8Array,
  encoding: string,
  repairs: Repairs,
): Promise<string> {
  const { text, firstFault } = await decodeAs(bytes, encoding);
  if (!firstFault) return text;
  if (encoding !== 'UTF-8') throw new LocatedError(firstFault, misfit(encoding));
  repairs.note('stray byte', () => firstFault, `the file ${misfit(encoding)}`);
  return decodeMixed(bytes);
}
