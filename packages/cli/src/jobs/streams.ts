// Standard input and pipes. The main thread reads them, even for a search in another thread: a
// thread that waited on a pipe could not be stopped.

import { createReadStream } from 'node:fs';
import type { Readable } from 'node:stream';
import { STANDARD_INPUT } from '../common/read-input';

/** After this long, a stream that has not ended is searched as it comes. */
const PATIENCE_MILLISECONDS = 200;

export class InputStream {
  private readonly stream: Readable;
  private readonly chunks: AsyncIterator<Uint8Array, undefined>;
  /** Reads that `wholeIfSmall` has started, and that `next` gives out again. */
  private readonly readAhead: Promise<Uint8Array | undefined>[] = [];

  constructor(path: string) {
    this.stream = path === STANDARD_INPUT ? process.stdin : createReadStream(path);
    // An earlier `-` has left nothing to read.
    const chunks = this.stream.destroyed ? (async function* () {})() : this.stream;
    this.chunks = chunks[Symbol.asyncIterator]();
  }

  /** All the bytes, if the stream ends soon and within `limit`. */
  async wholeIfSmall(limit: number): Promise<Uint8Array | undefined> {
    const chunks: Uint8Array[] = [];
    let timer: NodeJS.Timeout | undefined;
    const late = new Promise<'late'>((resolve) => {
      timer = setTimeout(resolve, PATIENCE_MILLISECONDS, 'late');
    });
    try {
      for (let size = 0; size <= limit; size += chunks.at(-1)!.length) {
        this.readAhead.push(this.read());
        const chunk = await Promise.race([this.readAhead.at(-1), late]);
        if (chunk === 'late') break;
        if (chunk === undefined) return Buffer.concat(chunks);
        chunks.push(chunk);
      }
      return undefined;
    } finally {
      clearTimeout(timer);
    }
  }

  /** `undefined` at the end. */
  next(): Promise<Uint8Array | undefined> {
    return this.readAhead.shift() ?? this.read();
  }

  close(): void {
    this.stream.destroy();
  }

  private async read(): Promise<Uint8Array | undefined> {
    return (await this.chunks.next()).value;
  }
}
