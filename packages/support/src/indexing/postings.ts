// Posting lists: for each key of a hint, the numbers of the elements that may have it, ascending.
// Classes and ids are hashed and never stored. A collision only adds candidates for the test.

import { isSpace, lowerCase } from '../ascii';
import type { Keys } from '../host';
import type { NameColumn, Snapshot } from './snapshot';

/** Gives the list for a key without its mark. */
type Table = (text: string) => Int32Array;

const EMPTY = new Int32Array(0);

/** The `| 32` folds letter case. */
const mix = (hash: number, code: number): number => Math.imul(hash ^ (code | 32), 0x01000193);
const finish = (hash: number): number => (hash ^ (hash >>> 15)) & 0x3fffffff;

function hashOf(text: string): number {
  let hash = 0;
  for (let at = 0; at < text.length; at++) hash = mix(hash, text.charCodeAt(at));
  return finish(hash);
}

/** A counting sort: turns the size of each bucket into its end, and gives room for them all. */
function accumulate(sizes: Int32Array): Int32Array {
  for (let bucket = 1; bucket < sizes.length; bucket++) sizes[bucket] += sizes[bucket - 1];
  return new Int32Array(sizes[sizes.length - 1]);
}

/** Without `firstEntries`, each node has one entry of the column. */
function tableOfNames({ names, ids }: NameColumn, firstEntries?: Int32Array): Table {
  const buckets = new Map(names.map((name, id) => [lowerCase(name), id]));
  const bucketOf = names.map((name) => buckets.get(lowerCase(name))!);
  const starts = new Int32Array(names.length + 1);
  for (let at = 0; at < ids.length; at++) starts[bucketOf[ids[at]]]++;
  const numbers = accumulate(starts);
  for (let at = ids.length - 1, owner = (firstEntries ?? ids).length - 1; at >= 0; at--) {
    if (firstEntries === undefined) owner = at;
    else while (firstEntries[owner] > at) owner--;
    numbers[--starts[bucketOf[ids[at]]]] = owner;
  }
  return (name) => {
    const bucket = buckets.get(name);
    return bucket === undefined ? EMPTY : numbers.subarray(starts[bucket], starts[bucket + 1]);
  };
}

/** `owners[i]` has a value with the hash `hashes[i]`. */
function tableOfHashes(hashes: number[], owners: number[]): Table {
  const mask = 2 ** Math.floor(Math.log2(hashes.length + 1)) - 1;
  const starts = new Int32Array(mask + 2);
  for (let at = 0; at < hashes.length; at++) starts[hashes[at] & mask]++;
  const numbers = accumulate(starts);
  for (let at = hashes.length - 1; at >= 0; at--) numbers[--starts[hashes[at] & mask]] = owners[at];
  return (text) => {
    const bucket = hashOf(text) & mask;
    return numbers.subarray(starts[bucket], starts[bucket + 1]);
  };
}

function addTokens(hashes: number[], value: string): void {
  let hash = 0;
  let isInToken = false;
  for (let at = 0; at < value.length; at++) {
    const code = value.charCodeAt(at);
    const wasInToken = isInToken;
    isInToken = !isSpace(code);
    if (isInToken) hash = mix(wasInToken ? hash : 0, code);
    else if (wasInToken) hashes.push(finish(hash));
  }
  if (isInToken) hashes.push(finish(hash));
}

/** Each table is built when a query first needs it. A list may hold a number twice in a row. */
export class Postings {
  private names?: Table;
  private attributes?: Table;
  private classes?: Table;
  private ids?: Table;

  /** Without `attribute`, values may change unseen, and any class or id is a candidate for all. */
  constructor(
    private readonly snapshot: Snapshot<unknown>,
    private readonly attribute: ((element: number, name: string) => string | null) | null,
  ) {}

  /** The shortest list that one of the choices gives. */
  rarest(choices: readonly Keys[]): Int32Array {
    let best: Int32Array[] = [];
    let bestLength = Infinity;
    for (const keys of choices) {
      const lists = keys.map((key) => this.lookUp(key));
      const length = lists.reduce((sum, list) => sum + list.length, 0);
      if (length < bestLength) [best, bestLength] = [lists, length];
    }
    if (best.length === 1) return best[0];
    const merged = new Int32Array(bestLength);
    for (const list of best) merged.set(list, (bestLength -= list.length));
    return merged.sort();
  }

  private lookUp(key: string): Int32Array {
    const { elementNames, attributeNames, attributeStarts } = this.snapshot;
    const text = key.slice(1);
    switch (key[0]) {
      case '[':
        return (this.attributes ??= tableOfNames(attributeNames, attributeStarts))(text);
      case '.':
        return (this.classes ??= this.tableOfValues('class'))(text);
      case '#':
        return (this.ids ??= this.tableOfValues('id'))(text);
      default:
        return (this.names ??= tableOfNames(elementNames))(key);
    }
  }

  private tableOfValues(name: 'class' | 'id'): Table {
    const holders = this.lookUp(`[${name}`);
    const { attribute } = this;
    if (attribute === null) return () => holders;
    const hashes: number[] = [];
    const owners: number[] = [];
    for (let at = 0; at < holders.length; at++) {
      const value = attribute(holders[at], name);
      if (value === null) continue;
      if (name === 'id') hashes.push(hashOf(value));
      else addTokens(hashes, value);
      while (owners.length < hashes.length) owners.push(holders[at]);
    }
    return tableOfHashes(hashes, owners);
  }
}
