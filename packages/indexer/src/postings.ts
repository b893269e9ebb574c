// Posting lists: for each key of a hint, the numbers of the elements that may have it, ascending.

import type { IndexReader, KeyClause } from '@joyquery/core';
import { tableOfNames, tableOfValues, type Table } from './posting-tables';
import type { Snapshot } from './snapshot';

function merge(first: Int32Array, second: Int32Array): Int32Array {
  const merged = new Int32Array(first.length + second.length);
  for (let at = 0, left = 0, right = 0; at < merged.length; at++) {
    const takesLeft =
      right === second.length || (left < first.length && first[left] < second[right]);
    merged[at] = takesLeft ? first[left++] : second[right++];
  }
  return merged;
}

/** Making a table of values costs about as much as testing each of them this many times. */
const HASHING_COST = 3;

/** The lists by class or by id. Until they would have paid, all who have the attribute will do. */
interface ValueLists {
  readonly attribute: 'class' | 'id';
  table?: Table;
  /** How many candidates have been tested for such a value. */
  tested: number;
  /** Where values change unseen: the cells that the table was made from, and what they held. */
  cells: readonly unknown[];
  values: readonly (string | null)[];
  isSuspect: boolean | undefined;
}

function valueLists(attribute: 'class' | 'id'): ValueLists {
  return { attribute, table: undefined, tested: 0, cells: [], values: [], isSuspect: false };
}

/** Each table is built when queries need it. A list may hold a number twice in a row. */
export class Postings {
  private names?: Table;
  private attributes?: Table;
  private readonly classes = valueLists('class');
  private readonly ids = valueLists('id');

  constructor(
    private readonly snapshot: Snapshot<unknown>,
    private readonly reader: IndexReader<unknown>,
  ) {}

  /** The shortest list that one of the clauses gives. An empty clause gives an empty list. */
  rarest(clauses: readonly KeyClause[]): Int32Array {
    let best = this.union(clauses[0]);
    for (let place = 1; place < clauses.length && best.length > 0; place++) {
      const keys = clauses[place];
      const length = keys.reduce((sum, key) => sum + this.lookUp(key).length, 0);
      if (length < best.length) best = this.union(keys);
    }
    for (let place = 0; place < clauses.length && best.length > 0; place++) {
      for (const key of clauses[place]) {
        const lists = this.valueListsOf(key);
        if (lists) lists.tested += best.length;
      }
    }
    return best;
  }

  /** Where values change unseen, each query checks a table against them before using it. */
  startQuery(): void {
    this.classes.isSuspect = this.ids.isSuspect = this.reader.hidesValueChanges;
  }

  forgetValues(): this {
    for (const lists of [this.classes, this.ids]) [lists.table, lists.tested] = [undefined, 0];
    return this;
  }

  private union(keys: KeyClause): Int32Array {
    if (keys.length === 1) return this.lookUp(keys[0]);
    return keys.map((key) => this.lookUp(key)).reduce(merge, new Int32Array(0));
  }

  private valueListsOf(key: string): ValueLists | undefined {
    return key[0] === '.' ? this.classes : key[0] === '#' ? this.ids : undefined;
  }

  private lookUp(key: string): Int32Array {
    const { elementNames, attributeNames, attributeStarts, ends } = this.snapshot;
    const lists = this.valueListsOf(key);
    const text = key.slice(1);
    if (lists) return this.byValue(lists, text);
    if (key[0] !== '[') return (this.names ??= tableOfNames(elementNames))(key);
    if (text === this.reader.lateAttribute) return ends.map((_, at) => at);
    return (this.attributes ??= tableOfNames(attributeNames, attributeStarts))(text);
  }

  private byValue(lists: ValueLists, text: string): Int32Array {
    const { valueOf, hidesValueChanges } = this.reader;
    if (lists.isSuspect && lists.table && !holdsValues(lists, valueOf))
      [lists.table, lists.tested] = [undefined, 0];
    lists.isSuspect = false;
    if (lists.table) return lists.table(text);
    const holders = this.lookUp(`[${lists.attribute}`);
    if (lists.tested < HASHING_COST * holders.length) return holders;
    if (hidesValueChanges) {
      const { attributeCells, attributeNames } = this.snapshot;
      const { names, ids } = attributeNames;
      lists.cells = attributeCells.filter((_, at) => names[ids[at]] === lists.attribute);
      lists.values = lists.cells.map(valueOf);
    }
    return (lists.table = tableOfValues(this.snapshot, lists.attribute, holders))(text);
  }
}

function holdsValues(
  { cells, values }: ValueLists,
  valueOf: (cell: unknown) => string | null,
): boolean {
  for (let at = 0; at < cells.length; at++) if (valueOf(cells[at]) !== values[at]) return false;
  return true;
}
