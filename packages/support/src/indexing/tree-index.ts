// The index of one tree, and the decision when to build it.

import type { ChangeSignal, Host } from '../host';
import type { Index } from './indexed-host';
import { Postings } from './postings';
import { takeSnapshot } from './snapshot';

/** An index costs about this many walks, so it must serve as many queries to pay. */
const BUILD_COST = 4;
/** After one that served this many, the next is built without waiting for a walk. */
const WELL_USED = 4 * BUILD_COST;
/** After failures, the longest wait in walks before watching again, and before building again. */
const MAX_WATCH_DELAY = 64;
const MAX_BUILD_DELAY = 256;
/** An audit costs less than walking this share of the tree. */
const AUDIT_SHARE = 1 / 4;

export interface Built<N> extends Index<N> {
  readonly audit: (() => boolean) | undefined;
  /** The numbers of the contexts that it has served. */
  readonly contexts: Map<object, number>;
}

/**
 * The collector may take the indexes away, since an outdated one holds nodes that may have moved to
 * other documents. A `WeakRef` to each would not do: it keeps its target until the script yields.
 */
let shelf: WeakRef<WeakMap<object, unknown>> | undefined;

function shelve(owner: object, built: unknown): void {
  const indexes = shelf?.deref() ?? new WeakMap<object, unknown>();
  shelf = new WeakRef(indexes.set(owner, built));
}

function shelved<N>(owner: object): Built<N> | undefined {
  return shelf?.deref()?.get(owner) as Built<N> | undefined;
}

export class TreeIndex<N> {
  private readonly signal: ChangeSignal<N> | undefined;
  /** How many nodes the index of this period has, or 0 if there was none. */
  private size = 0;
  /** The open handles from `index()`, and the index that they keep. */
  private pins = 0;
  private pinned: Built<N> | null = null;
  private isWatching = false;
  /** Queries answered since the last known change. */
  private served = 0;
  /** Elements visited by walks since the last known change. */
  private work = 0;
  /** The tree has at least this many elements: an attempt to index it gave up there. */
  private minimumSize = 0;
  private watchDelay = 0;
  private buildDelay = 0;
  /** Long walks to let pass before the next try. */
  private waiting = 0;

  constructor(
    readonly host: Host<N>,
    private readonly top: N,
  ) {
    this.signal = host.watch?.(top);
  }

  get isPinned(): boolean {
    return this.pins > 0;
  }

  /** The index, if it is certainly up to date and beats a walk over `expectedWork` elements. */
  current(expectedWork: number): Built<N> | undefined {
    if (this.isWatching && this.signal!.hasChanged()) this.noteChange();
    let built = this.pinned ?? (this.size > 0 ? shelved<N>(this) : undefined);
    if (built?.audit) {
      if (expectedWork < this.size * AUDIT_SHARE) return undefined;
      if (!built.audit()) {
        this.noteChange();
        return undefined;
      }
    }
    if (built === undefined && this.work > this.minimumSize) {
      built = this.build(BUILD_COST * this.work);
    }
    if (built !== undefined) this.served++;
    return built;
  }

  noteWalk(visited: number): void {
    if (this.signal === undefined || this.waiting-- > 0) return;
    if (!this.isWatching) this.watch();
    this.work += visited;
  }

  pin(): void {
    this.pins++;
    this.build(Infinity);
  }

  unpin(): void {
    if (--this.pins === 0) this.drop();
  }

  /** Gives up on a tree of `limit` elements, which is too large for the work seen so far. */
  private build(limit: number): Built<N> | undefined {
    this.watch();
    const snapshot = takeSnapshot(this.host, this.top, limit);
    this.minimumSize = snapshot === null ? limit : 0;
    if (snapshot === null) return undefined;
    const built: Built<N> = {
      snapshot,
      postings: new Postings(snapshot, this.host.reader!.hidesValueChanges),
      audit: this.signal?.cover?.(snapshot.nodes),
      contexts: new Map(),
    };
    if (this.isPinned) this.pinned = built;
    else shelve(this, built);
    this.size = snapshot.nodes.length;
    return built;
  }

  private watch(): void {
    this.signal?.reset();
    this.isWatching = this.signal !== undefined;
  }

  private drop(): void {
    if (this.size > 0) shelf?.deref()?.delete(this);
    this.isWatching = false;
    this.pinned = null;
    this.size = this.served = this.work = 0;
  }

  /** Backs off while changes come too soon for an index to pay, and recovers when one has paid. */
  private noteChange(): void {
    if (this.served >= BUILD_COST) {
      this.watchDelay = this.buildDelay = this.waiting = 0;
    } else if (this.size > 0) {
      this.waiting = this.buildDelay = Math.min(MAX_BUILD_DELAY, 4 * this.buildDelay + BUILD_COST);
    } else if (this.signal!.isCostly) {
      this.waiting = this.watchDelay = Math.min(MAX_WATCH_DELAY, 2 * this.watchDelay + 1);
    }
    const credit = this.served >= WELL_USED ? this.size : 0;
    this.drop();
    this.work = credit;
  }
}
