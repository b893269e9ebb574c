import { createReadStream, fstatSync, readFileSync, statSync } from 'node:fs';
import { MAX_INPUT_BYTES, MAX_INPUT_MEGABYTES } from '@joyquery/reader';

export const STANDARD_INPUT = '-';

export const inputName = (path: string): string =>
  path === STANDARD_INPUT ? '(standard input)' : path;

function checkSize(bytes: number): void {
  if (bytes > MAX_INPUT_BYTES) throw new Error(`is past the limit of ${MAX_INPUT_MEGABYTES} MB`);
}

/** Reads a file, a pipe or standard input, and refuses one past the limit as soon as that shows. */
export async function readInput(path: string): Promise<Uint8Array> {
  const isStandardInput = path === STANDARD_INPUT;
  // Node's `realpath` looks at the last status that was not in bigints, and stops following links
  // if it is a pipe's. The next `import()` would then miss its dependencies in a pnpm install.
  const inBigints = { bigint: true } as const;
  const status = isStandardInput ? fstatSync(0, inBigints) : statSync(path, inBigints);
  if (status.isDirectory()) throw new Error('is a directory');
  checkSize(Number(status.size));
  if (status.isFile() && !isStandardInput) return readFileSync(path);

  const stream: AsyncIterable<Buffer> = isStandardInput ? process.stdin : createReadStream(path);
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of stream) {
    checkSize((size += chunk.length));
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}
