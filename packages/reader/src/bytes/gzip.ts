import type { Gunzip } from 'node:zlib';
import { DamagedGzip } from '../errors';
import { nodeModule } from '../platform';
import { ByteStream, copyOf } from './byte-stream';

/** A server that compresses all it sends packs a `.gz` file a second time. */
const MAX_LAYERS = 2;
const CHUNK_BYTES = 2 ** 16;

export const isGzip = ([first, second, method]: Uint8Array): boolean =>
  first === 0x1f && second === 0x8b && method === 8;

const damaged = (cause: unknown): Error =>
  new DamagedGzip(`is damaged gzip: ${(cause as Error).message}`, { cause });

/** Not a pipeline, which at a failure drops the output that it holds: a cut file's last records. */
async function* inflate(packed: ByteStream, gunzip: Gunzip): AsyncGenerator<Uint8Array, void> {
  const input = packed[Symbol.asyncIterator]();
  let wantsInput = true;
  let wake = (): void => {};
  for (const event of ['readable', 'error', 'end']) gunzip.on(event, () => wake());
  try {
    for (;;) {
      const output = gunzip.read() as Uint8Array | null;
      if (output !== null) {
        yield output;
      } else if (gunzip.errored) {
        throw damaged(gunzip.errored);
      } else if (gunzip.readableEnded) {
        return;
      } else if (wantsInput) {
        const { done, value } = await input.next();
        wantsInput = false;
        if (done) gunzip.end();
        else gunzip.write(value, () => ((wantsInput = true), wake()));
      } else {
        await new Promise<void>((resolve) => (wake = resolve));
      }
    }
  } finally {
    gunzip.destroy();
  }
}

async function* inflateInBrowser(packed: ByteStream): AsyncGenerator<Uint8Array, void> {
  const { readable, writable } = new DecompressionStream('gzip');
  const [reader, writer] = [readable.getReader(), writable.getWriter()];
  let failure: { readonly error: unknown } | undefined;
  async function feed(): Promise<void> {
    try {
      for await (const chunk of packed) await writer.write(copyOf(chunk) as BufferSource);
      await writer.close();
    } catch (error) {
      // The writer has a size to wish for as long as the fault is not in the bytes.
      if (writer.desiredSize !== null) failure = { error };
      await writer.abort(error).catch(() => {});
    }
  }
  void feed();
  try {
    for (let next; !(next = await reader.read()).done;) yield next.value;
  } catch (error) {
    throw failure ? failure.error : damaged(error);
  }
}

/** The content of a gzip file, whatever its name. Other bytes are given back as they are. */
export async function unpacked(bytes: ByteStream): Promise<ByteStream> {
  for (let layer = 0; layer < MAX_LAYERS && isGzip(await bytes.start(3)); layer++) {
    const gunzip = nodeModule('zlib')?.createGunzip({ chunkSize: CHUNK_BYTES });
    bytes = new ByteStream(gunzip ? inflate(bytes, gunzip) : inflateInBrowser(bytes));
  }
  return bytes;
}
