// The index of one tree, and the decision when to build or patch it.

import type { ChangeSignal, Coverage, Host } from '@joyquery/core';
import type { Index } from './indexed-host';
import { hasStaleNames, patchSnapshot } from './patch';
import { Postings } from './postings';
import { WeakCache } from './weak-cache';
import { takeSnapshot, type Snapshot } from './snapshot';

/** An index costs about this many walks, so it must save as many to pay. */
const BUILD_COST = 4;
/** The most walks that it can save up. After one that has, the next is built at once. */
const WELL_USED = 4 * BUILD_COST;
/** After failures, the longest wait in walks before building again. */
const MAX_BUILD_DELAY = 256;
/** An audit costs less than walking this share of the tree. */
const AUDIT_SHARE = 1 / 4;
/** A small patch, with the lists that are made anew after it, costs about this share. */
const PATCH_SHARE = 1 / 2;
/** And so many elements more, for its new arrays. */
const PATCH_OVERHEAD = 500;
/** A patch may read this share of the tree, and so many nodes of a small one. */
const READ_SHARE = 1 / 4;
const FEW_READS = 64;
/** A tree that changes all the time is indexed after this many walks, if they cover this share. */
const PATIENCE = 2 * BUILD_COST;
const PAYING_SHARE = 3 / 4;

/**
 * Until V8 has optimised the indexer, which takes about this many nodes, an index costs ten times
 * as much. So a tree waits that many more long walks for its first.
 */
const WARM_UP_NODES = 3000;
const COLD_DELAY = 10 * BUILD_COST;
/** Patching is more code to optimise, and saves less: a changing tree waits this many walks. */
const COLD_PATIENCE = 400;
let nodesIndexed = 0;
const isCold = (): boolean => nodesIndexed < WARM_UP_NODES;

export interface Built<N> extends Index<N> {
  readonly coverage: Coverage<N> | undefined;
  /** The numbers of the contexts that it has served. */
  readonly contexts: Map<object, number>;
}

export class TreeIndex<N> {
  private readonly signal: ChangeSignal<N> | undefined;
  /** How many nodes the index of this period has, or 0 if there was none. */
  private size = 0;
  /** The open handles from `index()`, and the index that they keep. */
  private pins = 0;
  private pinned: Built<N> | null = null;
  private readonly cache = new WeakCache<Built<N>>();
  private isWatching = false;
  /** The tree has changed, and the index waits for a query that is worth a patch. */
  private isOutdated = false;
  /** The walking that the index has spared, less what its patches cost. Both are in elements. */
  private savings = 0;
  /** Elements visited by walks since the last known change. */
  private work = 0;
  /** Long walks since an index was last tried, and the elements that they visited. */
  private walks = 0;
  private allWork = 0;
  /** The tree has at least this many elements: an attempt to index it gave up there. */
  private minimumSize = 0;
  private buildDelay = 0;
  /** Long walks to let pass before the next try. */
  private waiting = isCold() ? COLD_DELAY : 0;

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
    let built = this.pinned ?? this.cache.get();
    if (this.isWatching && this.signal!.hasChanged()) {
      if (built === undefined) this.giveUp();
      else this.outdate();
    }
    if (built !== undefined) {
      const audit = built.coverage?.audit;
      if (this.isOutdated) {
        if (this.work + expectedWork < this.size * PATCH_SHARE) return undefined;
      } else if (audit && expectedWork < this.size * AUDIT_SHARE) {
        return undefined;
      }
      if (this.isOutdated || audit?.() === false) {
        built = this.patch(built, expectedWork) ?? this.giveUp();
      }
    }
    return built ?? this.buildIfDue();
  }

  /** The index has answered a query that would have walked over `spared` elements. */
  noteUse(spared: number): void {
    this.savings = Math.min(this.savings + spared, WELL_USED * this.size);
  }

  noteWalk(visited: number): void {
    if (this.signal === undefined || this.waiting-- > 0) return;
    if (!this.isWatching) this.watch();
    this.work += visited;
    this.allWork += visited;
    this.walks++;
  }

  pin(): void {
    this.pins++;
    this.build(Infinity);
  }

  unpin(): void {
    if (--this.pins === 0) this.drop();
  }

  private buildIfDue(): Built<N> | undefined {
    if (this.work > this.minimumSize) return this.build(BUILD_COST * this.work);
    if (this.walks < (isCold() ? COLD_PATIENCE : PATIENCE)) return undefined;
    const limit = (this.allWork / this.walks - PATCH_OVERHEAD) / PAYING_SHARE;
    return limit > 2 * this.minimumSize ? this.build(limit) : undefined;
  }

  /** Gives up on a tree of `limit` elements, which is too large for the work seen so far. */
  private build(limit: number): Built<N> | undefined {
    this.watch();
    this.walks = this.allWork = 0;
    const snapshot = takeSnapshot(this.host, this.top, limit, this.signal?.mark);
    this.minimumSize = snapshot === null ? limit : 0;
    nodesIndexed += snapshot?.nodes.length ?? limit;
    return snapshot === null ? undefined : this.keep(snapshot, this.signal?.cover(snapshot));
  }

  /** Unless the user asked for the index, its savings and this query's must pay for the patch. */
  private patch(built: Built<N>, expectedWork: number): Built<N> | undefined {
    const { snapshot: old, coverage } = built;
    const changes = hasStaleNames(old) ? null : coverage!.changes();
    if (changes === null) return undefined;
    const cost = PATCH_OVERHEAD + this.size * PATCH_SHARE + (changes.cost ?? 0);
    const funds = this.isPinned ? Infinity : this.savings + expectedWork - cost;
    if (funds < 0) return undefined;
    const { mark, cover } = this.signal!;
    const limit = Math.min(funds / BUILD_COST, FEW_READS + this.size * READ_SHARE);
    const patched = patchSnapshot(this.host, old, changes.numbers, limit, mark);
    if (patched === null) return undefined;
    this.savings -= cost + BUILD_COST * patched.reads;
    const { snapshot } = patched;
    // No signal tells of all values that changed in place.
    const postings = snapshot === old ? built.postings.forgetValues() : undefined;
    return this.keep(snapshot, (changes.cover ?? cover)(snapshot), postings);
  }

  private keep(
    snapshot: Snapshot<N>,
    coverage: Coverage<N> | undefined,
    postings = new Postings(snapshot, this.host.reader!),
  ): Built<N> {
    const built: Built<N> = { snapshot, postings, coverage, contexts: new Map() };
    if (this.isPinned) this.pinned = built;
    else this.cache.set(built);
    this.size = snapshot.nodes.length;
    this.isOutdated = false;
    return built;
  }

  private outdate(): void {
    this.watch();
    this.isOutdated = true;
    this.work = 0;
  }

  private watch(): void {
    this.signal?.reset();
    this.isWatching = this.signal !== undefined;
  }

  private drop(): void {
    if (this.size > 0) this.cache.set(undefined);
    this.isWatching = false;
    this.pinned = null;
    this.size = this.savings = this.work = 0;
  }

  /** Backs off while changes come too soon for an index to pay, and recovers when one has paid. */
  private giveUp(): undefined {
    if (this.size > 0) {
      const hasPaid = this.savings >= BUILD_COST * this.size;
      const longerDelay = Math.min(MAX_BUILD_DELAY, 4 * this.buildDelay + BUILD_COST);
      this.waiting = this.buildDelay = hasPaid ? 0 : longerDelay;
    }
    const credit = this.savings >= WELL_USED * this.size ? this.size : 0;
    this.drop();
    this.work = credit;
    return undefined;
  }
}
