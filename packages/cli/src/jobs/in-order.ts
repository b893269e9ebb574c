interface Queue<T> {
  readonly items: T[];
  isClosed: boolean;
}

/** Takes the items of numbered queues as they come, and gives them out queue by queue. */
export class InOrder<T> {
  /** How many queues have been given out whole. */
  finished = 0;
  private readonly queues = new Map<number, Queue<T>>();
  private wake: (() => void) | undefined;

  constructor(private readonly count: number) {}

  add(index: number, item: T): void {
    this.queueAt(index).items.push(item);
    this.wake?.();
  }

  close(index: number): void {
    this.queueAt(index).isClosed = true;
    this.wake?.();
  }

  async *[Symbol.asyncIterator](): AsyncGenerator<T, void> {
    while (this.finished < this.count) {
      const { items, isClosed } = this.queueAt(this.finished);
      if (items.length > 0) yield items.shift()!;
      else if (isClosed) this.queues.delete(this.finished++);
      else await new Promise<void>((wake) => (this.wake = wake));
    }
  }

  private queueAt(index: number): Queue<T> {
    let queue = this.queues.get(index);
    if (!queue) this.queues.set(index, (queue = { items: [], isClosed: false }));
    return queue;
  }
}
