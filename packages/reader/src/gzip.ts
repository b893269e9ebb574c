import { createGunzip, gunzipSync } from 'node:zlib';
import { MAX_INPUT_BYTES, MAX_INPUT_MEGABYTES } from './limits';
import { isGzip } from './unicode';

/** A server that compresses all it sends packs a `.gz` file a second time. */
const MAX_LAYERS = 2;
const CHUNK_BYTES = 2 ** 18;

/** Unpacks without keeping anything, and stops once past the limit. */
async function fitsUnpacked(bytes: Uint8Array): Promise<boolean> {
  const chunks: AsyncIterable<Buffer> = createGunzip({ chunkSize: CHUNK_BYTES }).end(bytes);
  let size = 0;
  try {
    for await (const chunk of chunks) if ((size += chunk.length) > MAX_INPUT_BYTES) return false;
  } catch (cause) {
    throw new Error(`is damaged gzip: ${(cause as Error).message}`, { cause });
  }
  return true;
}

/** The content of a gzip file, whatever its name. Other bytes are given back as they are. */
export async function unpack(bytes: Uint8Array): Promise<Uint8Array> {
  for (let layer = 0; layer < MAX_LAYERS && isGzip(bytes); layer++) {
    if (!(await fitsUnpacked(bytes))) {
      throw new Error(`unpacks past the limit of ${MAX_INPUT_MEGABYTES} MB`);
    }
    bytes = gunzipSync(bytes, { chunkSize: CHUNK_BYTES });
  }
  return bytes;
}
