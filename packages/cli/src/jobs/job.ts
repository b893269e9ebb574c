// The work on one input, from its bytes to events. It is the same in every thread.

import { readFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { HeldTooMuch, type ReadOptions } from '@joyquery/reader';
import type { Run, Search } from '@joyquery/stream';
import { describeFileError } from '../common/errors';
import { printable } from '../common/printable';
import { inputName } from '../common/read-input';
import type { Counters } from './counters';
import type { SearchEvent } from './events';
import type { Input } from './inputs';

/** What every thread of a command is told. It is plain data. */
export interface Work<O extends ReadOptions = ReadOptions> {
  readonly options: O;
  readonly inputs: readonly Input[];
  readonly isLabelled: boolean;
}

export interface InputFile {
  readonly name: string;
  /** Several files are searched, so each result says which it is from. */
  readonly isLabelled: boolean;
  /** `narrow` may put a part of the file in place of the whole. */
  open(search: Search, narrow?: (source: Source) => Source): Promise<Run>;
}

/** A command's own part of a job. */
export type Searcher = (file: InputFile) => AsyncIterable<SearchEvent>;

export type Source = Uint8Array | URL | AsyncIterable<Uint8Array>;

/** Below this size, one synchronous read is faster than reading by chunks. */
const READ_AT_ONCE_BYTES = 2 ** 20;

/** For an input that is no stream. */
export function fileSource({ path, size = 0, problem }: Input): Source {
  if (problem) throw new Error(problem);
  return size <= READ_AT_ONCE_BYTES ? readFileSync(path) : pathToFileURL(path);
}

export const failure = ({ path }: Input, error: unknown): SearchEvent => ({
  kind: 'error',
  text: describeFileError(inputName(path), error),
});

/** It makes no more output than has been asked for. Every error but `HeldTooMuch` becomes an event. */
export async function* runJob(
  input: Input,
  source: Source,
  searcher: Searcher,
  { options, isLabelled }: Work,
  counters: Counters,
): AsyncGenerator<SearchEvent, void> {
  const name = inputName(input.path);
  const warnings: SearchEvent[] = [];
  const warn = (message: string): void => {
    warnings.push({ kind: 'warning', text: `${printable(name)}: ${message}` });
  };
  let counted = 0;
  const onProgress = (bytesRead: number): void => {
    const bytes = Math.min(bytesRead, input.size ?? Infinity);
    counters.countBytes(bytes - counted);
    counted = bytes;
  };
  const open: InputFile['open'] = (search, narrow) =>
    search.open(narrow?.(source) ?? source, {
      ...options,
      name,
      usesFlags: true,
      warn,
      onProgress,
    });
  try {
    for await (const event of searcher({ name, isLabelled, open })) {
      yield* warnings.splice(0);
      yield event;
    }
    yield* warnings;
  } catch (error) {
    if (error instanceof HeldTooMuch) {
      onProgress(0);
      throw error;
    }
    yield* warnings;
    yield failure(input, error);
  }
  onProgress(input.size ?? counted);
}
