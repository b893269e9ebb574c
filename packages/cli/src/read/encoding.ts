// Bytes to text. The decoders of legacy encodings are large, so they load only when needed.

import { isAscii, isUtf8 } from 'node:buffer';
import { LocatedError } from '../common/errors';
import { decodeBytes } from '../common/unicode';

export type Warn = (message: string) => void;

const legacyEncodings = () => import('@exodus/bytes/encoding.js');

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
  if (/^utf-?8$/i.test(label)) return 'UTF-8';
  const name = (await legacyEncodings()).labelToName(label);
  if (name === null) throw new Error(`declares the unknown encoding ${JSON.stringify(label)}`);
  return name;
}

export const guessEncoding = (bytes: Uint8Array): string =>
  isUtf8(bytes) ? 'UTF-8' : 'windows-1252';

/** Bytes that the encoding has no character for end the reading if `isStrict`, as in XML. */
export async function decode(
  bytes: Uint8Array,
  encoding: string,
  isStrict: boolean,
  warn: Warn,
): Promise<string> {
  if (encoding === 'replacement') throw new Error('declares an encoding that browsers refuse');
  const isUnicode = encoding.startsWith('UTF-');
  if (!isUnicode && !isAscii(bytes) && isUtf8(bytes)) {
    warn(`looks like UTF-8, but is read as ${encoding}, which it declares`);
  }
  const Decoder = isUnicode ? TextDecoder : (await legacyEncodings()).TextDecoder;
  const { text, firstFault } = decodeBytes(bytes, encoding, Decoder);
  if (firstFault) {
    const reason = `is marked as ${encoding}, but has bytes that are not`;
    if (isStrict) throw new LocatedError(firstFault, reason);
    warn(`${reason}, the first at ${firstFault}; they are read as U+FFFD`);
  }
  return text;
}
