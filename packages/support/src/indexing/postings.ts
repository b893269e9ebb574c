// Posting lists: for a name, class or id, the numbers of the elements that may have it, ascending.
// Keys are hashed into buckets and never stored. A collision only adds candidates for the test.

import { isSpace } from '../ascii';
import type { Host, Keys } from '../host';
import type { Snapshot } from './snapshot';

/** Bucket `b` is `numbers[starts[b]]` up to `numbers[starts[b + 1]]`. */
interface Table {
  readonly starts: Int32Array;
  readonly numbers: Int32Array;
}

/** The `| 32` folds letter case. */
const mix = (hash: number, code: number): number => Math.imul(hash ^ (code | 32), 0x01000193);
const finish = (hash: number): number => (hash ^ (hash >>> 15)) & 0x3fffffff;

function hashOf(text: string, start: number): number {
  let hash = 0;
  for (let at = start; at < text.length; at++) hash = mix(hash, text.charCodeAt(at));
  return finish(hash);
}

/** `entries` are pairs of a hash and an element's number, by ascending number. */
function buildTable(entries: number[], minimumBuckets: number): Table {
  const buckets = 2 ** Math.ceil(Math.log2(Math.max(minimumBuckets, 1)));
  const mask = buckets - 1;
  const starts = new Int32Array(buckets + 1);
  for (let at = 0; at < entries.length; at += 2) starts[entries[at] & mask]++;
  for (let bucket = 1; bucket <= buckets; bucket++) starts[bucket] += starts[bucket - 1];
  const numbers = new Int32Array(entries.length / 2);
  for (let at = entries.length - 2; at >= 0; at -= 2) {
    numbers[--starts[entries[at] & mask]] = entries[at + 1];
  }
  return { starts, numbers };
}

function addTokens(entries: number[], value: string, number: number): void {
  let hash = 0;
  let length = 0;
  for (let at = 0; at <= value.length; at++) {
    const code = at < value.length ? value.charCodeAt(at) : 32;
    if (!isSpace(code)) {
      hash = mix(hash, code);
      length++;
    } else if (length > 0) {
      entries.push(finish(hash), number);
      hash = length = 0;
    }
  }
}

/** Each table is built when a query first needs it. A list may hold a number twice in a row. */
export class Postings<N> {
  private names?: Table;
  private classes?: Table;
  private ids?: Table;

  constructor(
    private readonly host: Host<N>,
    private readonly snapshot: Snapshot<N>,
    /** The distinct element names, and each element's place in that list. */
    private readonly nameList: readonly string[],
    private readonly nameIds: Int32Array,
  ) {}

  /** An upper bound of the length of `list(keys)`. */
  count(keys: Keys): number {
    let count = 0;
    for (const key of keys) count += this.lookUp(key).length;
    return count;
  }

  list(keys: Keys): Int32Array {
    if (keys.length === 1) return this.lookUp(keys[0]);
    const merged = new Int32Array(this.count(keys));
    let length = 0;
    for (const list of keys.map((key) => this.lookUp(key))) {
      merged.set(list, length);
      length += list.length;
    }
    return merged.sort();
  }

  private lookUp(key: string): Int32Array {
    const isName = key[0] !== '.' && key[0] !== '#';
    const { starts, numbers } = isName
      ? (this.names ??= this.indexNames())
      : key[0] === '.'
        ? (this.classes ??= this.indexAttribute('class'))
        : (this.ids ??= this.indexAttribute('id'));
    const bucket = hashOf(key, isName ? 0 : 1) & (starts.length - 2);
    return numbers.subarray(starts[bucket], starts[bucket + 1]);
  }

  private indexNames(): Table {
    const hashes = this.nameList.map((name) => hashOf(name, 0));
    const entries: number[] = [];
    for (
      let number = this.snapshot.isTopAnElement ? 0 : 1;
      number < this.nameIds.length;
      number++
    ) {
      entries.push(hashes[this.nameIds[number]], number);
    }
    return buildTable(entries, Math.min(16 * hashes.length, this.nameIds.length));
  }

  private indexAttribute(name: 'class' | 'id'): Table {
    const { nodes, isTopAnElement } = this.snapshot;
    const { attribute } = this.host;
    const entries: number[] = [];
    for (let number = isTopAnElement ? 0 : 1; number < nodes.length; number++) {
      const value = attribute(nodes[number], name);
      if (value === null) continue;
      if (name === 'id') entries.push(hashOf(value, 0), number);
      else addTokens(entries, value, number);
    }
    return buildTable(entries, Math.min(entries.length, nodes.length) / 2);
  }
}
