// A process that fills its heap is aborted, and cannot enlarge the heap once it has started. A thread
// can be given most of the machine's memory, and if even that runs out, the command lives to say so.
// So the main thread holds no more of an input than is sure to fit its heap.

import { totalmem } from 'node:os';
import { getHeapStatistics } from 'node:v8';

/** Well above what the densest markup, nothing but short tags, takes. */
const MAX_HEAP_BYTES_PER_INPUT_BYTE = 1000;
const SHARE_OF_MEMORY = 0.75;

export const OUT_OF_MEMORY =
  'needs more memory than there is; split the file, or raise --max-old-space-size in NODE_OPTIONS';

/** The most bytes of markup that the main thread holds at once, as a tree or as one record. */
export const mainThreadLimit = (): number =>
  Math.floor(getHeapStatistics().heap_size_limit / MAX_HEAP_BYTES_PER_INPUT_BYTE);

/** In bytes. */
export const usableMemory = (): number =>
  Math.min(totalmem(), process.constrainedMemory() || Infinity) * SHARE_OF_MEMORY;
