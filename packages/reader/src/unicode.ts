import { placeIn } from './errors';

type UnicodeEncoding = 'UTF-8' | 'UTF-16LE' | 'UTF-16BE';

export const isGzip = ([first, second, method]: Uint8Array): boolean =>
  first === 0x1f && second === 0x8b && method === 8;

/**
 * The encoding that the first bytes give away: by a byte-order mark, or by the zero half of an
 * ASCII character in UTF-16. Throws for forms that would otherwise be read as nonsense.
 */
export function markedEncoding(bytes: Uint8Array): UnicodeEncoding | undefined {
  const start = Buffer.from(bytes.subarray(0, 4)).toString('hex');
  if (/^(fffe0000|0000feff|..000000|000000..)/.test(start) && start !== '00000000') {
    throw new Error('is in UTF-32, which is not read; save it as UTF-8');
  }
  if (isGzip(bytes)) throw new Error('is compressed with gzip; unpack it first');
  if (start.startsWith('efbbbf')) return 'UTF-8';
  if (/^(fffe|(?!00)..00)/.test(start)) return 'UTF-16LE';
  if (/^(feff|00(?!00)..)/.test(start)) return 'UTF-16BE';
  return undefined;
}

export interface Decoded {
  /** Bytes that the encoding lacks have become U+FFFD. */
  readonly text: string;
  /** The `line:column` of the first of those. */
  readonly firstFault?: string;
}

export function decodeBytes(bytes: Uint8Array, encoding: string, Decoder = TextDecoder): Decoded {
  try {
    return { text: new Decoder(encoding, { fatal: true }).decode(bytes) };
  } catch {
    const text = new Decoder(encoding).decode(bytes);
    return { text, firstFault: placeIn(text, text.indexOf('\ufffd')) };
  }
}
