export function concat(parts: readonly Uint8Array[]): Uint8Array {
  if (parts.length === 1) return parts[0];
  const bytes = new Uint8Array(parts.reduce((sum, part) => sum + part.length, 0));
  let at = 0;
  for (const part of parts) {
    bytes.set(part, at);
    at += part.length;
  }
  return bytes;
}

/** A chunk that is to be kept must be copied, since its source may fill the same buffer again. */
export const copyOf = (bytes: Uint8Array): Uint8Array => new Uint8Array(bytes);

const BLOCK_BYTES = 2 ** 14;

/** Chunks of bytes, which can be looked at before they are taken. */
export class ByteStream {
  /** The chunks that have been looked at. Those before `first` have been taken since. */
  private ahead: (Uint8Array | null)[] = [];
  private first = 0;
  /** A failure that was met in looking ahead is thrown again in its turn. */
  private failure: { readonly error: unknown } | undefined;

  constructor(private readonly source: AsyncIterator<Uint8Array>) {}

  /** Takes the chunks. Leaving the loop leaves the stream open. */
  async *[Symbol.asyncIterator](): AsyncGenerator<Uint8Array, void> {
    for (let chunk; (chunk = this.takeAhead() ?? (await this.pull()));) yield chunk;
  }

  /** Gives the chunks to come, without taking them. */
  async *peek(): AsyncGenerator<Uint8Array, void> {
    for (let place = this.first, offset = 0; ;) {
      const block = this.ahead[place];
      if (block && offset < block.length) {
        yield block.subarray(offset);
        offset = block.length;
      } else if (place + 1 < this.ahead.length) {
        [place, offset] = [place + 1, 0];
      } else {
        const chunk = await this.pull();
        if (chunk === null) return;
        this.keep(chunk);
      }
    }
  }

  /** The next `length` bytes, or fewer if they end, fail, or are enough already. None is taken. */
  async start(length: number, isEnough?: (start: Uint8Array) => boolean): Promise<Uint8Array> {
    const start = new Uint8Array(length);
    let filled = 0;
    try {
      for await (const chunk of this.peek()) {
        start.set(chunk.subarray(0, length - filled), filled);
        filled = Math.min(length, filled + chunk.length);
        if (filled === length || isEnough?.(start.subarray(0, filled))) break;
      }
    } catch (error) {
      if (filled === 0) throw error;
    }
    return start.subarray(0, filled);
  }

  /** Whether the bytes end, or fail, within `limit`. None is taken. */
  async endsWithin(limit: number): Promise<boolean> {
    try {
      for await (const chunk of this.peek()) if ((limit -= chunk.length) < 0) return false;
    } catch {
      // What came before the failure is still to be read.
    }
    return true;
  }

  async skip(length: number): Promise<void> {
    for await (const chunk of this) {
      if (chunk.length >= length) return this.unread(chunk.subarray(length));
      length -= chunk.length;
    }
  }

  /** Puts back the end of the chunk that was taken last. */
  unread(rest: Uint8Array): void {
    this.ahead = [copyOf(rest), ...this.ahead.slice(this.first)];
    this.first = 0;
  }

  /** Small chunks are joined: by itself, each would take hundreds of bytes. */
  private keep(chunk: Uint8Array): void {
    const last = this.ahead.at(-1);
    if (last && last.length + chunk.length <= last.buffer.byteLength) {
      const longer = new Uint8Array(last.buffer, 0, last.length + chunk.length);
      longer.set(chunk, last.length);
      this.ahead[this.ahead.length - 1] = longer;
    } else {
      const block = new Uint8Array(Math.max(chunk.length, BLOCK_BYTES));
      block.set(chunk);
      this.ahead.push(block.subarray(0, chunk.length));
    }
  }

  private takeAhead(): Uint8Array | null {
    if (this.first === this.ahead.length) return null;
    const chunk = this.ahead[this.first];
    this.ahead[this.first++] = null;
    return chunk;
  }

  private async pull(): Promise<Uint8Array | null> {
    if (this.failure) throw this.failure.error;
    try {
      const next = await this.source.next();
      return next.done ? null : next.value;
    } catch (error) {
      this.failure = { error };
      throw error;
    }
  }
}
