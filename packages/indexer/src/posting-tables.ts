// Builds the posting lists of one kind of key. Classes and ids are hashed and never stored: a
// collision only adds candidates for the test.

import { isSpace, lowerCase } from '@joyquery/core';
import type { NameColumn } from './name-table';
import { attributeOf, type Snapshot } from './snapshot';

/** Gives the list for a key without its mark. */
export type Table = (text: string) => Int32Array;

const EMPTY = new Int32Array(0);

/** How many characters are hashed, besides the length. Numbered names differ at the end. */
const HASHED_LENGTH = 3;

function hashOf(text: string, start: number, end: number): number {
  let hash = end - start;
  for (let at = Math.max(start, end - HASHED_LENGTH); at < end; at++) {
    // The `| 32` folds letter case.
    hash = Math.imul(hash ^ (text.charCodeAt(at) | 32), 0x01000193);
  }
  return (hash ^ (hash >>> 15)) & 0x3fffffff;
}

/** A counting sort: turns the size of each bucket into its end, and gives room for them all. */
function accumulate(sizes: Int32Array): Int32Array {
  for (let bucket = 1; bucket < sizes.length; bucket++) sizes[bucket] += sizes[bucket - 1];
  return new Int32Array(sizes[sizes.length - 1]);
}

/** Without `firstEntries`, each node has one entry of the column. */
export function tableOfNames({ names, ids }: NameColumn, firstEntries?: Int32Array): Table {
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
    const bucket = hashOf(text, 0, text.length) & mask;
    return numbers.subarray(starts[bucket], starts[bucket + 1]);
  };
}

function addTokens(hashes: number[], value: string): void {
  for (let start = 0, end = 0; end <= value.length; end++) {
    if (end < value.length && !isSpace(value.charCodeAt(end))) continue;
    if (end > start) hashes.push(hashOf(value, start, end));
    start = end + 1;
  }
}

export function tableOfValues(
  tree: Snapshot<unknown>,
  name: 'class' | 'id',
  holders: Int32Array,
): Table {
  const hashes: number[] = [];
  const owners: number[] = [];
  for (let at = 0; at < holders.length; at++) {
    const value = attributeOf(tree, holders[at], name);
    if (value === null) continue;
    if (name === 'id') hashes.push(hashOf(value, 0, value.length));
    else addTokens(hashes, value);
    while (owners.length < hashes.length) owners.push(holders[at]);
  }
  return tableOfHashes(hashes, owners);
}
