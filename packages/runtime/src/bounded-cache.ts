const MAX_BYTES = 26_000_000;
/** An entry with its place in the map. */
const ENTRY_SIZE = 150;

export class CacheEntry<Value> {
  /** The entries form a ring, in order of use. */
  newer: CacheEntry<Value> = this;
  older: CacheEntry<Value> = this;
  bytes = 0;

  constructor(
    /** `null` once it has been evicted. */
    public cache: { bytes: number } | null,
    readonly key: string,
    readonly value: Value,
  ) {}

  /** The cache makes room at its next use. */
  grow(bytes: number): void {
    this.bytes += bytes;
    if (this.cache !== null) this.cache.bytes += bytes;
  }
}

/** Drops the least recently used values when there are too many, or their sizes add up to too much. */
export class BoundedCache<Value> {
  bytes = 0;
  private readonly entries = new Map<string, CacheEntry<Value>>();
  /** Between the newest entry and the oldest. */
  private readonly ends = new CacheEntry<Value>(null, '', undefined as never);

  get size(): number {
    return this.entries.size;
  }

  get(key: string): Value | undefined {
    const entry = this.entries.get(key);
    if (entry === undefined) return undefined;
    if (entry !== this.ends.older) this.makeNewest(entry);
    return entry.value;
  }

  /** `bytes` is an estimate of what the value holds. Call `trim` afterwards. */
  set(key: string, value: Value, bytes: number): CacheEntry<Value> {
    const replaced = this.entries.get(key);
    if (replaced !== undefined) this.evict(replaced);
    const entry = new CacheEntry(this, key, value);
    this.entries.set(key, entry);
    this.makeNewest(entry);
    entry.grow(ENTRY_SIZE + 2 * key.length + bytes);
    return entry;
  }

  trim(maxSize = 10_000): void {
    while (this.size > 0 && !(this.size <= maxSize && this.bytes <= MAX_BYTES)) {
      this.evict(this.ends.newer);
    }
  }

  private evict(entry: CacheEntry<Value>): void {
    this.entries.delete(entry.key);
    this.bytes -= entry.bytes;
    unlink(entry);
    // A value that is still in use must not keep its neighbours alive.
    entry.newer = entry.older = entry;
    entry.cache = null;
  }

  private makeNewest(entry: CacheEntry<Value>): void {
    const { ends } = this;
    unlink(entry);
    entry.newer = ends;
    entry.older = ends.older;
    ends.older = ends.older.newer = entry;
  }
}

function unlink<Value>({ newer, older }: CacheEntry<Value>): void {
  newer.older = older;
  older.newer = newer;
}
