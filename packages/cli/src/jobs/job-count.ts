import { availableParallelism } from 'node:os';
import { MAX_INPUT_BYTES } from '@joyquery/reader';
import { STANDARD_INPUT } from '../common/read-input';
import { totalSize, type Input } from './inputs';
import { usableMemory } from './memory';

/** A thread has to load and warm up its own copy of the engine, which less input does not repay. */
const BYTES_PER_JOB = 4 * 2 ** 20;
const USUAL_HEAP_BYTES_PER_INPUT_BYTE = 15;

function worthwhileJobs(inputs: readonly Input[]): number {
  const largest = inputs.reduce((most, { size = 0 }) => Math.max(most, size), 1);
  const largestTree = Math.min(largest, MAX_INPUT_BYTES) * USUAL_HEAP_BYTES_PER_INPUT_BYTE;
  return Math.min(
    availableParallelism(),
    Math.ceil(totalSize(inputs) / BYTES_PER_JOB),
    Math.floor(usableMemory() / largestTree),
  );
}

/** How many inputs to search at once. `wanted` comes from `--jobs`. */
export function jobCount(inputs: readonly Input[], wanted: number | undefined): number {
  // Two readers of standard input would each get a part of it.
  if (inputs.filter(({ path }) => path === STANDARD_INPUT).length > 1) return 1;
  return inputs.length < 2
    ? 1
    : Math.max(1, Math.min(inputs.length, wanted ?? worthwhileJobs(inputs)));
}
