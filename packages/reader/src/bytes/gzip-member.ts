// One member of a gzip file (RFC 1952). Node's Gunzip reads on past the compressed data, and at a
// fault there drops what it has just unpacked. So the header and the trailer are read here.

import type * as zlib from 'node:zlib';
import { DamagedGzip } from '../errors';
import type { ByteStream } from './byte-stream';

export type Zlib = Pick<typeof zlib, 'crc32' | 'createInflateRaw'>;

const CHUNK_BYTES = 2 ** 16;
const FLAGS = { headerChecksum: 2, extra: 4, name: 8, comment: 16 };

async function take(packed: ByteStream, length: number): Promise<DataView> {
  const bytes = await packed.start(length);
  // This also throws a failure of the source, which `start` holds back.
  await packed.skip(length);
  if (bytes.length < length) throw new DamagedGzip('unexpected end of file');
  return new DataView(bytes.buffer, bytes.byteOffset, length);
}

async function skipPastZero(packed: ByteStream): Promise<void> {
  for await (const chunk of packed) {
    const zero = chunk.indexOf(0);
    if (zero >= 0) return packed.unread(chunk.subarray(zero + 1));
  }
}

async function skipHeader(packed: ByteStream): Promise<void> {
  const flags = (await take(packed, 10)).getUint8(3);
  if (flags & FLAGS.extra) await packed.skip((await take(packed, 2)).getUint16(0, true));
  if (flags & FLAGS.name) await skipPastZero(packed);
  if (flags & FLAGS.comment) await skipPastZero(packed);
  if (flags & FLAGS.headerChecksum) await packed.skip(2);
}

/** Not a pipeline, which at a failure drops the output that it holds: a cut file's last records. */
async function* inflateData(
  packed: ByteStream,
  inflater: zlib.InflateRaw,
): AsyncGenerator<Uint8Array, void> {
  const input = packed[Symbol.asyncIterator]();
  let lastChunk: Uint8Array = new Uint8Array();
  let bytesGiven = 0;
  let wantsInput = true;
  let wake = (): void => {};
  for (const event of ['readable', 'error', 'end']) inflater.on(event, () => wake());
  try {
    for (;;) {
      const output = inflater.read() as Uint8Array | null;
      const unused = bytesGiven - inflater.bytesWritten;
      if (output !== null) {
        yield output;
      } else if (inflater.errored) {
        throw new DamagedGzip(inflater.errored.message, { cause: inflater.errored });
      } else if (inflater.readableEnded || (wantsInput && unused > 0)) {
        return packed.unread(lastChunk.subarray(lastChunk.length - unused));
      } else if (wantsInput) {
        const { done, value } = await input.next();
        wantsInput = false;
        if (done) {
          inflater.end();
        } else {
          lastChunk = value;
          bytesGiven += value.length;
          inflater.write(value, () => ((wantsInput = true), wake()));
        }
      } else {
        await new Promise<void>((resolve) => (wake = resolve));
      }
    }
  } finally {
    inflater.destroy();
  }
}

export async function* inflateMember(
  packed: ByteStream,
  { crc32, createInflateRaw }: Zlib,
): AsyncGenerator<Uint8Array, void> {
  await skipHeader(packed);
  let checksum = 0;
  let length = 0;
  for await (const chunk of inflateData(packed, createInflateRaw({ chunkSize: CHUNK_BYTES }))) {
    checksum = crc32(chunk, checksum);
    length += chunk.length;
    yield chunk;
  }
  const trailer = await take(packed, 8);
  if (trailer.getUint32(0, true) !== checksum) throw new DamagedGzip('incorrect data check');
  if (trailer.getUint32(4, true) !== length % 2 ** 32)
    throw new DamagedGzip('incorrect length check');
}
