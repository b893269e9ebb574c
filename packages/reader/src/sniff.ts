// What the first bytes of a source tell: gzip, a byte-order mark, and the start of its markup.

import { ByteStream } from './bytes/byte-stream';
import { unpacked } from './bytes/gzip';
import type { SourceReader } from './bytes/source-reader';
import type { ReadOptions } from './options';
import { isEnoughToGuess } from './syntax';
import { usableEncoding } from './text/labels';
import { charsetOf } from './text/meta-charset';
import { markedEncoding, unicodeDecoder } from './text/unicode';

/** Room for a licence in a comment before the root element. */
const SNIFFED_BYTES = 16_384;
const UTF8_MARK_BYTES = 3;

export interface Sniffed {
  readonly bytes: ByteStream;
  readonly isPacked: boolean;
  /** The text up to the first element at least, right in its ASCII characters. */
  readonly start: string;
  /** From a byte-order mark, the caller or a media type, which overrule the file's declarations. */
  readonly encoding: string | undefined;
}

export async function sniff(
  reader: SourceReader,
  contentType: string,
  options: ReadOptions,
): Promise<Sniffed> {
  const raw = new ByteStream(reader.chunks());
  const bytes = await unpacked(raw, options.warn);
  const mark = await bytes.start(4);
  const marked = reader.isText ? 'UTF-8' : markedEncoding(mark);
  if (mark[0] === 0xef && mark[1] === 0xbb && mark[2] === 0xbf) await bytes.skip(UTF8_MARK_BYTES);
  const decoder = unicodeDecoder(marked ?? 'UTF-8');
  const decode = (some: Uint8Array) => decoder({ fatal: false }).decode(some, { stream: true });
  const isEnough = (some: Uint8Array) => isEnoughToGuess(decode(some));
  const start = decode(await bytes.start(SNIFFED_BYTES, isEnough));
  let encoding = marked;
  for (const text of [options.encoding, charsetOf(contentType)]) {
    if (text) encoding ??= await usableEncoding({ text }, /^\s*</.test(start), options);
  }
  return { bytes, isPacked: bytes !== raw, start, encoding };
}
