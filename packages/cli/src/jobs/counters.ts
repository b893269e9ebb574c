/** What all threads of a run count together, in shared memory. */
export class Counters {
  private readonly claimed: BigInt64Array;
  private readonly bytes: BigInt64Array;

  constructor(readonly memory = new SharedArrayBuffer(16)) {
    this.claimed = new BigInt64Array(memory, 0, 1);
    this.bytes = new BigInt64Array(memory, 8, 1);
  }

  /** The index of the next input that no lane has taken. It may be past the last. */
  claim(): number {
    return Number(Atomics.add(this.claimed, 0, 1n));
  }

  get claimedInputs(): number {
    return Number(Atomics.load(this.claimed, 0));
  }

  countBytes(count: number): void {
    Atomics.add(this.bytes, 0, BigInt(count));
  }

  get bytesRead(): number {
    return Number(Atomics.load(this.bytes, 0));
  }
}
