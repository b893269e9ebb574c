// The main thread's view of a searching thread.

import { Worker } from 'node:worker_threads';
import { describeError } from '@joyquery/reader';
import { REFUND_PORTION } from './allowance';
import type { SearchEvent } from './events';
import { OUT_OF_MEMORY, usableMemory } from './memory';
import type { FromThread, ThreadData, ToThread } from './messages';
import type { InputStream } from './streams';

export interface ThreadOwner {
  streamAt(index: number): InputStream;
  onEvent(index: number, event: SearchEvent, thread: Thread): void;
  onEnd(index: number): void;
  /** `lost` is the input that the thread was searching, if it failed. */
  onExit(thread: Thread, lost?: { index: number; reason: string }): void;
}

function describeFailure(error: unknown): string {
  const isFull = (error as NodeJS.ErrnoException | null)?.code === 'ERR_WORKER_OUT_OF_MEMORY';
  return isFull ? OUT_OF_MEMORY : describeError(error);
}

export class Thread {
  private readonly worker: Worker;
  /** The input that it is searching. */
  private index: number | undefined;
  private unrefunded = 0;

  /** `entryUrl` is the command's own file, which calls `serve` when it runs in a thread. */
  constructor(
    entryUrl: string,
    workerData: ThreadData,
    private readonly owner: ThreadOwner,
  ) {
    this.index = workerData.first?.index;
    const resourceLimits = { maxOldGenerationSizeMb: Math.floor(usableMemory() / 2 ** 20) };
    this.worker = new Worker(new URL(entryUrl), { workerData, resourceLimits });
    let failure: string | undefined;
    this.worker.on('message', (message: FromThread) => this.receive(message));
    this.worker.on('error', (error) => (failure = describeFailure(error)));
    // Node delivers all of a thread's messages before this event.
    this.worker.on('exit', (code) => {
      const { index } = this;
      const reason = failure ?? `the thread that searched it exited with code ${code}`;
      owner.onExit(this, index === undefined ? undefined : { index, reason });
    });
  }

  refund(characters: number): void {
    if ((this.unrefunded += characters) < REFUND_PORTION) return;
    this.send({ kind: 'refund', characters: this.unrefunded });
    this.unrefunded = 0;
  }

  stop(): void {
    void this.worker.terminate();
  }

  private send(message: ToThread): void {
    this.worker.postMessage(message);
  }

  private receive(message: FromThread): void {
    const index = this.index!;
    switch (message.kind) {
      case 'start':
        this.index = message.index;
        return;
      case 'event':
        return this.owner.onEvent(index, message.event, this);
      case 'read':
        return void this.forwardChunk(index);
      case 'end':
        this.index = undefined;
        return this.owner.onEnd(index);
    }
  }

  private async forwardChunk(index: number): Promise<void> {
    try {
      this.send({ kind: 'chunk', index, bytes: await this.owner.streamAt(index).next() });
    } catch (error) {
      this.send({ kind: 'chunk', index, problem: describeError(error) });
    }
  }
}
