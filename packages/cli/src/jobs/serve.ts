// A searching thread: it claims input after input, and sends their events to the main thread.

import { parentPort, workerData } from 'node:worker_threads';
import type { ReadOptions } from '@joyquery/reader';
import { Allowance } from './allowance';
import { Counters } from './counters';
import { weightOf } from './events';
import { without } from './given';
import { failure, fileSource, runJob, type Searcher, type Work } from './job';
import type { FromThread, ThreadData, ToThread } from './messages';

/** Chunks that are asked for early, so that the search does not wait for each. */
const CHUNKS_AHEAD = 8;

type Chunk = Extract<ToThread, { kind: 'chunk' }>;

class MainThread {
  readonly allowance = new Allowance();
  private chunks: Chunk[] = [];
  private wake: (() => void) | undefined;

  constructor() {
    parentPort!.on('message', (message: ToThread) => {
      if (message.kind === 'refund') return this.allowance.refund(message.characters);
      this.chunks.push(message);
      this.wake?.();
    });
  }

  send(message: FromThread): void {
    parentPort!.postMessage(message);
  }

  async *chunksOf(index: number): AsyncGenerator<Uint8Array, void> {
    for (let asked = 0; asked < CHUNKS_AHEAD; asked++) this.send({ kind: 'read' });
    for (;;) {
      const chunk = this.chunks.shift();
      if (!chunk) await new Promise<void>((wake) => (this.wake = wake));
      // An earlier stream may have been asked for more than was used.
      if (chunk?.index !== index) continue;
      if (chunk.problem) throw new Error(chunk.problem);
      if (!chunk.bytes) return;
      this.send({ kind: 'read' });
      yield chunk.bytes;
    }
  }
}

const flush = (stream: NodeJS.WriteStream): Promise<unknown> =>
  new Promise((resolve) => stream.write('', resolve));

export async function serve<O extends ReadOptions>(
  prepare: (options: O) => Promise<Searcher>,
): Promise<void> {
  const { work, first, claims, counters: memory } = workerData as ThreadData<Work<O>>;
  const counters = new Counters(memory);
  const main = new MainThread();
  const searcher = await prepare(work.options);
  const claim = (): number => (claims ? counters.claim() : Infinity);
  for (let index = first?.index ?? claim(); index < work.inputs.length; index = claim()) {
    const input = work.inputs[index];
    main.send({ kind: 'start', index });
    try {
      const source = input.isStream ? main.chunksOf(index) : fileSource(input);
      const events = runJob(input, source, searcher, work, counters);
      for await (const event of index === first?.index ? without(first.given, events) : events) {
        main.send({ kind: 'event', event });
        await main.allowance.spend(weightOf(event));
      }
    } catch (error) {
      main.send({ kind: 'event', event: failure(input, error) });
    }
    main.send({ kind: 'end' });
  }
  // The user's functions may have printed something, or left a timer that would keep the thread alive.
  await Promise.all([process.stdout, process.stderr].map(flush));
  process.exit();
}
