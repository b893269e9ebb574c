import { isGzip } from '../bytes/gzip';
import { placeIn } from '../errors';
import { Utf32Decoder } from './utf32';

/** As `TextDecoder`. */
export interface Decoder {
  decode(bytes?: Uint8Array, options?: { stream: boolean }): string;
}
export type MakeDecoder = (options: { fatal: boolean }) => Decoder;

/** By the first four bytes in hexadecimal. Without a byte-order mark, an ASCII character has zeros. */
const MARKS: [encoding: string, start: RegExp][] = [
  ['UTF-32LE', /^(fffe0000|(?!00)..000000)/],
  ['UTF-32BE', /^(0000feff|000000(?!00)..)/],
  ['UTF-8', /^efbbbf/],
  ['UTF-16LE', /^(fffe|(?!00)..00)/],
  ['UTF-16BE', /^(feff|00(?!00)..)/],
];

/** The encoding that the first bytes give away. Throws for gzip, which would be read as nonsense. */
export function markedEncoding(bytes: Uint8Array): string | undefined {
  if (isGzip(bytes)) throw new Error('is compressed with gzip; unpack it first');
  const digits = Array.from(bytes.subarray(0, 4), (byte) => byte.toString(16).padStart(2, '0'));
  return MARKS.find(([, start]) => start.test(digits.join('')))?.[0];
}

export const isUnicode = (encoding: string): boolean => encoding.startsWith('UTF-');

export const unicodeDecoder =
  (encoding: string): MakeDecoder =>
  (options) =>
    encoding.startsWith('UTF-32')
      ? new Utf32Decoder(encoding === 'UTF-32LE', options.fatal)
      : new TextDecoder(encoding, options);

export interface Decoded {
  /** Bytes that the encoding lacks have become U+FFFD. */
  readonly text: string;
  /** The `line:column` of the first of those. */
  readonly firstFault?: string;
}

export function decodeBytes(
  bytes: Uint8Array,
  encoding: string,
  makeDecoder = unicodeDecoder(encoding),
): Decoded {
  try {
    return { text: makeDecoder({ fatal: true }).decode(bytes) };
  } catch {
    const text = makeDecoder({ fatal: false }).decode(bytes);
    return { text, firstFault: placeIn(text, text.indexOf('\ufffd')) };
  }
}
