// Searches the inputs in several lanes at once, and gives their events in the order of the inputs.
//
// A lane is the main thread or a `Thread`. Each claims the next input by itself, through a shared
// counter, so that no thread waits for a main thread that is busy parsing. When the main thread
// meets a tree or a record that is too large for its heap, it hands its lane over to a thread.

import { setImmediate } from 'node:timers/promises';
import { HeldTooMuch } from '@joyquery/reader';
import { Allowance } from './allowance';
import { Counters } from './counters';
import { weightOf, type SearchEvent } from './events';
import { countInto, type Given } from './given';
import { InOrder } from './in-order';
import { failure, fileSource, runJob, type Searcher, type Work } from './job';
import { mainThreadLimit } from './memory';
import type { ThreadData } from './messages';
import { InputStream } from './streams';
import { Thread, type ThreadOwner } from './thread';

export interface PoolOptions {
  readonly jobs: number;
  /** The user's own code runs in the search. It may keep state, or end its thread. */
  readonly runsUserCode: boolean;
  /** The command's own file, from which a thread starts. */
  readonly entryUrl: string;
}

interface Pending {
  readonly event: SearchEvent;
  /** Is told once the event has been printed. */
  readonly sender?: Pick<Allowance, 'refund'>;
}

export class Pool implements ThreadOwner {
  readonly counters = new Counters();
  private readonly pending: InOrder<Pending>;
  private readonly threads = new Set<Thread>();
  private readonly streams = new Map<number, InputStream>();
  private readonly allowance = new Allowance();
  private isSearchingHere = false;

  constructor(
    private readonly work: Work,
    private readonly searcher: Searcher,
    private readonly options: PoolOptions,
  ) {
    this.pending = new InOrder(work.inputs.length);
  }

  get finishedInputs(): number {
    return this.pending.finished;
  }

  async *events(): AsyncGenerator<SearchEvent, void> {
    const { jobs, runsUserCode } = this.options;
    for (let lane = 1; lane < jobs; lane++) this.startThread();
    if (runsUserCode && jobs > 1) this.startThread();
    else void this.searchHere();
    for await (const { event, sender } of this.pending) {
      yield event;
      sender?.refund(weightOf(event));
    }
    // What is left is a thread that was still starting when the inputs ran out.
    if (!runsUserCode) for (const thread of this.threads) thread.stop();
  }

  streamAt(index: number): InputStream {
    let stream = this.streams.get(index);
    if (!stream) this.streams.set(index, (stream = new InputStream(this.work.inputs[index].path)));
    return stream;
  }

  onEvent(index: number, event: SearchEvent, sender?: Pending['sender']): void {
    this.pending.add(index, { event, sender });
  }

  onEnd(index: number): void {
    this.streams.get(index)?.close();
    this.streams.delete(index);
    this.pending.close(index);
  }

  onExit(thread: Thread, lost?: { index: number; reason: string }): void {
    this.threads.delete(thread);
    if (lost) this.fail(lost.index, lost.reason);
    if (this.counters.claimedInputs >= this.work.inputs.length) return;
    // A thread that failed before it claimed anything is not replaced: the next would fail too.
    if (lost && this.options.jobs > 1) this.startThread();
    else if (this.threads.size === 0 && !this.isSearchingHere) void this.searchHere();
  }

  private fail(index: number, error: unknown): void {
    this.onEvent(index, failure(this.work.inputs[index], error));
    this.onEnd(index);
  }

  private startThread(first?: ThreadData['first']): void {
    const { entryUrl, runsUserCode, jobs } = this.options;
    // With one job, the user's functions find their state again after a large input.
    const claims = !runsUserCode || jobs > 1;
    const data = { work: this.work, counters: this.counters.memory, first, claims };
    this.threads.add(new Thread(entryUrl, data, this));
  }

  private async searchHere(): Promise<void> {
    this.isSearchingHere = true;
    for (let index; (index = this.counters.claim()) < this.work.inputs.length;) {
      const given: Given = { characters: 0, warnings: 0 };
      try {
        await this.search(index, given);
      } catch (error) {
        if (error instanceof HeldTooMuch) {
          this.startThread({ index, given });
          break;
        }
        this.fail(index, error);
      }
      // Lets the threads' messages in, and the progress out.
      await setImmediate();
    }
    this.isSearchingHere = false;
  }

  private async search(index: number, given: Given): Promise<void> {
    const { work, allowance } = this;
    const input = work.inputs[index];
    const maxHeldBytes = mainThreadLimit();
    const source = input.isStream
      ? await this.streamAt(index).wholeIfSmall(maxHeldBytes)
      : fileSource(input);
    // A long stream could not be read a second time, so it goes to a thread at once.
    if (!source) throw new HeldTooMuch();
    const limited = { ...work, options: { ...work.options, maxHeldBytes } };
    for await (const event of runJob(input, source, this.searcher, limited, this.counters)) {
      countInto(given, event);
      this.onEvent(index, event, allowance);
      await allowance.spend(weightOf(event));
    }
    this.onEnd(index);
  }
}
