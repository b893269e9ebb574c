import { nodeModule } from '../platform';

/** Fewer and larger reads are faster, up to about this size. */
const CHUNK_BYTES = 2 ** 19;

/**
 * Two buffers take turns: one is filled while the other is parsed. A stream would allocate one for
 * each chunk, which costs more than the read.
 */
export async function* fileChunks(url: string): AsyncGenerator<Uint8Array, void> {
  const fs = nodeModule('fs');
  if (!fs) throw new TypeError('There is no file system here: pass a File or a Blob');
  const file = await fs.promises.open(new URL(url));
  try {
    // A read from a pipe may never end, and would keep it from being closed.
    const readsAhead = (await file.stat({ bigint: true })).isFile();
    const buffers = [new Uint8Array(CHUNK_BYTES), new Uint8Array(CHUNK_BYTES)];
    const read = () => file.read(buffers.reverse()[0], 0, CHUNK_BYTES, null);
    for (let ahead: ReturnType<typeof read> | undefined; ;) {
      const { buffer, bytesRead } = await (ahead ?? read());
      if (bytesRead === 0) return;
      ahead = readsAhead ? read() : undefined;
      // Its failure is thrown when it is awaited, if it ever is.
      ahead?.catch(() => {});
      yield buffer.subarray(0, bytesRead);
    }
  } finally {
    await file.close();
  }
}
