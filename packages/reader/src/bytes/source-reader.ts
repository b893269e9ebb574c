import type { ReadOptions } from '../options';
import { isBuffer, openSource, type OpenSource } from './source';

/** Longer chunks are cut up, so that the records of one batch are few and die young. */
const MAX_CHUNK_LENGTH = 2 ** 16;

const encoder = /* @__PURE__ */ new TextEncoder();

const isHighSurrogate = (code: number): boolean => (code & 0xfc00) === 0xd800;

function bytesOf(chunk: unknown): Uint8Array {
  if (ArrayBuffer.isView(chunk)) {
    return new Uint8Array(chunk.buffer, chunk.byteOffset, chunk.byteLength);
  }
  if (isBuffer(chunk)) return new Uint8Array(chunk);
  throw new TypeError(`A chunk of the source must be a string or bytes, not ${typeof chunk}`);
}

/** Reads a source only as fast as it is asked to, and closes it. */
export class SourceReader {
  /** The source gave strings, which are passed on in UTF-8 whatever encoding they declare. */
  isText = false;
  private isReading = false;
  private isClosed = false;
  /** Half a character, from the end of the last string. */
  private surrogate = '';

  constructor(
    private readonly source: OpenSource,
    private readonly options: Pick<ReadOptions, 'signal' | 'onProgress'>,
  ) {}

  /** A chunk is valid until the next is asked for: the source may use its buffer again. */
  async *chunks(): AsyncGenerator<Uint8Array, void> {
    const { signal, onProgress } = this.options;
    let bytesRead = 0;
    for (let next; !(next = await this.next()).done;) {
      for (const piece of this.piecesOf(next.value)) {
        onProgress?.((bytesRead += piece.length));
        yield piece;
        signal?.throwIfAborted();
      }
    }
    if (this.surrogate) yield encoder.encode(this.surrogate);
  }

  /** It never throws: the answer has been given, or a failure that matters more is on its way. */
  async close(): Promise<void> {
    if (this.isClosed) return;
    this.isClosed = true;
    const { stop, chunks } = this.source;
    const closing = (async () => await (stop ? stop() : chunks.return?.()))().catch(() => {});
    // A generator returns only after it has given the chunk that is awaited, which may be never.
    if (!this.isReading) await closing;
  }

  private async next(): Promise<IteratorResult<unknown>> {
    const { signal } = this.options;
    if (signal === undefined) return this.source.chunks.next();
    signal.throwIfAborted();
    let onAbort = (): void => {};
    const aborted = new Promise<void>((resolve) => (onAbort = resolve));
    signal.addEventListener('abort', onAbort);
    try {
      this.isReading = true;
      const next = await Promise.race([this.source.chunks.next(), aborted]);
      signal.throwIfAborted();
      this.isReading = false;
      return next!;
    } finally {
      signal.removeEventListener('abort', onAbort);
    }
  }

  private *piecesOf(chunk: unknown): Generator<Uint8Array> {
    const content = typeof chunk === 'string' ? chunk : bytesOf(chunk);
    for (let start = 0; start < content.length; start += MAX_CHUNK_LENGTH) {
      const end = start + MAX_CHUNK_LENGTH;
      yield typeof content === 'string'
        ? this.encode(content.slice(start, end))
        : content.subarray(start, end);
    }
  }

  private encode(piece: string): Uint8Array {
    this.isText = true;
    const text = this.surrogate + piece;
    const end = text.length - Number(isHighSurrogate(text.charCodeAt(text.length - 1)));
    this.surrogate = text.slice(end);
    return encoder.encode(text.slice(0, end));
  }
}

/** Closes a source that will not be read. */
export async function discard(source: unknown): Promise<void> {
  try {
    await new SourceReader(openSource(source), {}).close();
  } catch {
    // What is no source needs no closing.
  }
}
