import { readFileSync } from 'node:fs';
import type { Input } from './inputs';
import { smallInputLimit } from './memory';
import type { InputStream } from './streams';

export const isGzip = (bytes: Uint8Array): boolean => bytes[0] === 0x1f && bytes[1] === 0x8b;

/** The unpacked bytes of an input, if they are too few to fill the heap. */
export async function readIfSmall(
  { path, size = 0 }: Input,
  stream?: InputStream,
): Promise<Uint8Array | undefined> {
  const limit = smallInputLimit();
  if (size > limit) return undefined;
  const bytes = stream ? await stream.wholeIfSmall(limit) : readFileSync(path);
  if (bytes === undefined || !isGzip(bytes)) return bytes;
  const { gunzipSync } = await import('node:zlib');
  try {
    const unpacked = gunzipSync(bytes, { maxOutputLength: limit });
    return isGzip(unpacked) ? undefined : unpacked;
  } catch {
    // It is too large or damaged. The reader tells which, after the matches that it can give.
    return undefined;
  }
}
