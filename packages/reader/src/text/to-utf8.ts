// XML in any encoding, as chunks of valid UTF-8 that end between characters. What is decided here
// depends on the bytes alone, never on where the chunks end.

import { concat, copyOf, type ByteStream } from '../bytes/byte-stream';
import { MisfitBytes } from '../errors';
import type { ReadOptions } from '../options';
import { decoderFor, misfit, warnOfUtf8 } from './labels';
import { isUnicode } from './unicode';
import { asciiLength, completeLength, guessEncoding, isUtf8 } from './utf8';
import { sequenceLength, validLength } from './utf8';

/** Stands before the first byte of a UTF-8 file that is not UTF-8. */
export const STRAY_BYTE = Symbol('stray byte');
export type Piece = Uint8Array | typeof STRAY_BYTE;

/** A guess goes by this much, from the first byte that is not ASCII. */
const SAMPLE_BYTES = 16_384;
const GREATER_THAN = 0x3e;

const encoder = /* @__PURE__ */ new TextEncoder();

async function* asciiStart(bytes: ByteStream): AsyncGenerator<Uint8Array, void> {
  for await (const chunk of bytes) {
    const length = asciiLength(chunk);
    if (length < chunk.length) bytes.unread(chunk.subarray(length));
    yield chunk.subarray(0, length);
    if (length < chunk.length) return;
  }
}

/** The bytes to the end of the next tag. To wait for more would hold up a live stream. */
async function shortSample(bytes: ByteStream): Promise<Uint8Array> {
  const start = await bytes.start(SAMPLE_BYTES, (start) => start.includes(GREATER_THAN));
  return start.subarray(0, start.indexOf(GREATER_THAN) + 1 || completeLength(start));
}

async function longSample(bytes: ByteStream): Promise<Uint8Array> {
  const start = await bytes.start(SAMPLE_BYTES);
  return start.subarray(0, completeLength(start));
}

/** Keeps what is valid as UTF-8, and reads each other byte as Windows-1252: a file may mix the two. */
async function strayByteMender(): Promise<(bytes: Uint8Array) => Uint8Array> {
  const decoder = (await decoderFor('windows-1252'))({ fatal: false });
  const table = Array.from({ length: 256 }, (_, byte) =>
    encoder.encode(decoder.decode(Uint8Array.of(byte))),
  );
  return (bytes) => {
    const mended = new Uint8Array(bytes.length * 3);
    let end = 0;
    for (let at = 0; at < bytes.length;) {
      let length = sequenceLength(bytes, at);
      if (length === 0) for (const byte of table[bytes[at++]]) mended[end++] = byte;
      while (length-- > 0) mended[end++] = bytes[at++];
    }
    return mended.subarray(0, end);
  };
}

async function* checkedUtf8(bytes: ByteStream): AsyncGenerator<Piece, void> {
  let rest: Uint8Array = new Uint8Array();
  let mend: ((bytes: Uint8Array) => Uint8Array) | undefined;
  for await (const chunk of bytes) {
    const joined = rest.length > 0 ? concat([rest, chunk]) : chunk;
    const complete = joined.subarray(0, completeLength(joined));
    rest = copyOf(joined.subarray(complete.length));
    const length = validLength(complete);
    yield complete.subarray(0, length);
    if (length === complete.length) continue;
    if (!mend) yield STRAY_BYTE;
    yield (mend ??= await strayByteMender())(complete.subarray(length));
  }
  // The file ends inside a character. The parser reports that as a cut, or as content after the root.
  if (rest.length > 0) yield encoder.encode('\ufffd');
}

async function* transcoded(bytes: ByteStream, encoding: string): AsyncGenerator<Piece, void> {
  const makeDecoder = await decoderFor(encoding);
  const decoder = makeDecoder({ fatal: false });
  // In these encodings U+FFFD may be a character of the file, and not the mark of a fault.
  const checker = /^(UTF|GB)/i.test(encoding) ? makeDecoder({ fatal: true }) : undefined;
  function isSound(chunk: Uint8Array, text: string): boolean {
    try {
      return checker ? (checker.decode(chunk, { stream: true }), true) : !text.includes('\ufffd');
    } catch {
      return false;
    }
  }
  for await (const chunk of bytes) {
    const text = decoder.decode(chunk, { stream: true });
    if (!isSound(chunk, text)) {
      yield encoder.encode(text.slice(0, text.indexOf('\ufffd')));
      throw new MisfitBytes(misfit(encoding));
    }
    yield encoder.encode(text);
  }
  yield encoder.encode(decoder.decode());
}

/** Without an `encoding`, it is guessed. `isDeclared`: only the file's declaration names it. */
export async function* toUtf8(
  bytes: ByteStream,
  encoding: string | undefined,
  isDeclared: boolean,
  options: ReadOptions,
): AsyncGenerator<Piece, void> {
  if (encoding === undefined) {
    yield* asciiStart(bytes);
    encoding = isUtf8(await shortSample(bytes)) ? 'UTF-8' : guessEncoding(await longSample(bytes));
  } else if (isDeclared && !isUnicode(encoding) && encoding !== 'ISO-2022-JP') {
    yield* asciiStart(bytes);
    const sample = await shortSample(bytes);
    if (sample.length > 0 && isUtf8(sample) && isUtf8(await longSample(bytes))) {
      warnOfUtf8(encoding, options);
    }
  }
  yield* encoding === 'UTF-8' ? checkedUtf8(bytes) : transcoded(bytes, encoding);
}
