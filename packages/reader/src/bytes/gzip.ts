import { DamagedGzip } from '../errors';
import type { Warn } from '../options';
import { nodeModule } from '../platform';
import { ByteStream, copyOf } from './byte-stream';
import { inflateMember, type Zlib } from './gzip-member';

/** A server that compresses all it sends packs a `.gz` file a second time. */
const MAX_LAYERS = 2;

export const isGzip = ([first, second, method]: Uint8Array): boolean =>
  first === 0x1f && second === 0x8b && method === 8;

/** A file is a series of members. As in gzip itself, what follows them is padding or garbage. */
async function* inflate(
  packed: ByteStream,
  zlib: Zlib,
  warn?: Warn,
): AsyncGenerator<Uint8Array, void> {
  do yield* inflateMember(packed, zlib);
  while (isGzip(await packed.start(3)));
  for await (const rest of packed) {
    if (rest.some((byte) => byte !== 0)) return warn?.('what follows the gzip data is left out');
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
    throw failure ? failure.error : new DamagedGzip((error as Error).message, { cause: error });
  }
}

/** The content of a gzip file, whatever its name. Other bytes are given back as they are. */
export async function unpacked(bytes: ByteStream, warn?: Warn): Promise<ByteStream> {
  for (let layer = 0; layer < MAX_LAYERS && isGzip(await bytes.start(3)); layer++) {
    const zlib = nodeModule('zlib');
    bytes = new ByteStream(zlib ? inflate(bytes, zlib, warn) : inflateInBrowser(bytes));
  }
  return bytes;
}
