// Caches of what is made from a selector's text. All those of a process share one budget of memory.

const BUDGET_BYTES = 26_000_000;
/** An entry with its place in the map. */
const ENTRY_BYTES = 150;

/** The caches that hold or have held something. They last as long as the process. */
const caches = new Set<BoundedCache<unknown>>();
let totalBytes = 0;
/** Counts the uses of all entries, to tell which was used longest ago. */
let clock = 0;

class CacheEntry<Value> {
  /** The entries of a cache form a ring, in order of use. */
  newer: CacheEntry<Value> = this;
  older: CacheEntry<Value> = this;
  bytes = 0;
  usedAt = Infinity;
  isEvicted = false;

  constructor(
    readonly key: string,
    readonly value: Value,
  ) {}

  /** Room is made at the next `trim` of any cache. */
  grow(bytes: number): void {
    if (this.isEvicted) return;
    this.bytes += bytes;
    totalBytes += bytes;
  }
}

/** Drops its least recently used values. Make one for a module, not for an object that may die. */
export class BoundedCache<Value> {
  private readonly entries = new Map<string, CacheEntry<Value>>();
  /** Between the newest entry and the oldest. */
  private readonly ends = new CacheEntry<Value>('', undefined as never);

  get size(): number {
    return this.entries.size;
  }

  get(key: string): Value | undefined {
    const entry = this.entries.get(key);
    if (entry === undefined) return undefined;
    this.use(entry);
    return entry.value;
  }

  /** `bytes` is an estimate of what the value holds. Call `trim` afterwards. */
  set(key: string, value: Value, bytes: number): CacheEntry<Value> {
    const replaced = this.entries.get(key);
    if (replaced !== undefined) this.evict(replaced);
    if (this.size === 0) caches.add(this);
    const entry = new CacheEntry(key, value);
    this.entries.set(key, entry);
    this.use(entry);
    entry.grow(ENTRY_BYTES + 2 * key.length + bytes);
    return entry;
  }

  /** Keeps this cache to `maxSize` values. Over the budget, the oldest value of any cache goes. */
  trim(maxSize = 10_000): void {
    while (this.size > 0 && !(this.size <= maxSize)) this.evict(this.ends.newer);
    while (totalBytes > BUDGET_BYTES) {
      let stalest = this as BoundedCache<unknown>;
      for (const cache of caches)
        if (cache.ends.newer.usedAt < stalest.ends.newer.usedAt) stalest = cache;
      stalest.evict(stalest.ends.newer);
    }
  }

  private evict(entry: CacheEntry<Value>): void {
    this.entries.delete(entry.key);
    entry.grow(-entry.bytes);
    unlink(entry);
    // A value that is still in use must not keep its neighbours alive.
    entry.newer = entry.older = entry;
    entry.isEvicted = true;
  }

  private use(entry: CacheEntry<Value>): void {
    const { ends } = this;
    entry.usedAt = ++clock;
    if (entry === ends.older) return;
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

/** For tests, which must not meet a selector in the tier that an earlier test left it in. */
export function clearCaches(): void {
  for (const cache of caches) cache.trim(0);
}
