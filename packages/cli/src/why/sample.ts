// A diagnosis needs a whole tree. For a feed too large for one, its start tells as much.

import { createReadStream } from 'node:fs';
import type { Source } from '../jobs/job';

const MEGABYTES = 64;
/** Markup packs to about a tenth of its size. */
const PACKED_MEGABYTES = 6;

const isGzip = (bytes: Uint8Array): boolean => bytes[0] === 0x1f && bytes[1] === 0x8b;

export class Sample {
  /** How much was read, if that was not all. */
  megabytes: number | undefined;

  of(source: Source): Source {
    if (source instanceof Uint8Array) return source;
    return this.startOf(source instanceof URL ? createReadStream(source) : source);
  }

  private async *startOf(chunks: AsyncIterable<Uint8Array>): AsyncGenerator<Uint8Array, void> {
    let limit: number | undefined;
    let size = 0;
    for await (const chunk of chunks) {
      limit ??= isGzip(chunk) ? PACKED_MEGABYTES : MEGABYTES;
      if (size >= limit * 2 ** 20) {
        this.megabytes = limit;
        return;
      }
      size += chunk.length;
      yield chunk;
    }
  }
}
