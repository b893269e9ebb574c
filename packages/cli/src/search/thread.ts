// A process that fills its heap is aborted, and cannot enlarge it once started. A thread can be given
// most of the machine's memory, and if even that runs out, the command lives on to say so.

import { once } from 'node:events';
import { totalmem } from 'node:os';
import { getHeapStatistics } from 'node:v8';
import { parentPort, Worker, workerData } from 'node:worker_threads';
import type { SearchOptions } from './options';
import { runJob, type Search, type SearchEvent, type SearchJob } from './job';

/** Well above what the densest markup, nothing but short tags, takes. */
const HEAP_BYTES_PER_INPUT_BYTE = 1000;
const SHARE_OF_MEMORY = 0.75;
const OUT_OF_MEMORY =
  'needs more memory than there is; split the file, or raise --max-old-space-size in NODE_OPTIONS';

export function mayFillHeap({ bytes }: SearchJob): boolean {
  return bytes.length * HEAP_BYTES_PER_INPUT_BYTE > getHeapStatistics().heap_size_limit;
}

function heapMegabytes(): number {
  const memory = Math.min(totalmem(), process.constrainedMemory() || Infinity);
  return Math.floor((memory * SHARE_OF_MEMORY) / 2 ** 20);
}

/** `runJob`, in a thread that starts from `entryUrl` and calls `serveJob`. */
export async function* runJobInThread(
  job: SearchJob,
  entryUrl: string,
): AsyncGenerator<SearchEvent, void> {
  const worker = new Worker(new URL(entryUrl), {
    workerData: job,
    resourceLimits: { maxOldGenerationSizeMb: heapMegabytes() },
  });
  try {
    // The thread works only while it is awaited, so a slow reader holds it back too.
    for (;;) {
      worker.postMessage('next');
      const [event] = (await once(worker, 'message')) as [SearchEvent | undefined];
      if (event === undefined) return;
      yield event;
    }
  } catch (error) {
    const isFull = (error as NodeJS.ErrnoException).code === 'ERR_WORKER_OUT_OF_MEMORY';
    throw isFull ? new Error(OUT_OF_MEMORY) : error;
  } finally {
    await worker.terminate();
  }
}

export function serveJob<O extends SearchOptions>(search: Search<O>): void {
  const port = parentPort!;
  const events = runJob(workerData as SearchJob<O>, search);
  port.on('message', () => void events.next().then(({ value }) => port.postMessage(value)));
}
