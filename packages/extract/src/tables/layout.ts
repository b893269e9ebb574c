// HTML's table model: which rows a table has, and which cell covers each slot of its grid.

import type { Host } from '@joyquery/core';

/** HTML's own bounds. */
const MAX_COLSPAN = 1000;
const MAX_ROWSPAN = 65_534;
/** Ours, since a few kilobytes of spans can describe gigabytes of slots. */
const MAX_SLOTS = 10_000_000;
const MAX_COLUMNS = 100_000;

export interface RowGroup<N> {
  /** `thead`, `tbody` or `tfoot`; `''` for rows that stand in none. */
  readonly name: string;
  readonly element: N | null;
  readonly rows: N[];
}

export interface Cell<N> {
  readonly element: N;
  /** The number of the first row of its group that it does not cover. */
  readonly endRow: number;
  /** For the reader to keep, since a cell may fill many slots. */
  text: string | undefined;
}

export interface Row<N> {
  readonly element: N;
  /** The cells by column. The last slot is never empty. */
  readonly slots: readonly (Cell<N> | undefined)[];
}

const GROUP = /^t(head|body|foot)$/;
const CELL = /^t[dh]$/;
const NEVER_HOLDS_PARTS = /^(table|caption|t[dh])$/;
const GROUP_OR_ROW = /^t(head|body|foot|r)$/;
const ROW = /^tr$/;

/** The `wanted` children, also through wrappers such as `<form>`, which some parsers leave in a table. */
function partsOf<N>(host: Host<N>, parent: N, wanted: RegExp): N[] {
  const { firstChild, next, localName } = host;
  const parts: N[] = [];
  for (const pending = [firstChild(parent)]; pending.length > 0;) {
    for (let child = pending.pop() as N | null; child !== null; child = next(child)) {
      const name = localName(child);
      if (wanted.test(name)) {
        parts.push(child);
      } else if (!NEVER_HOLDS_PARTS.test(name)) {
        pending.push(next(child), firstChild(child));
        break;
      }
    }
  }
  return parts;
}

/** In the order in which they are shown: the first `thead` at the top, each `tfoot` at the bottom. */
export function rowGroupsOf<N>(host: Host<N>, table: N): RowGroup<N>[] {
  const groups: RowGroup<N>[] = [];
  for (const part of partsOf(host, table, GROUP_OR_ROW)) {
    const name = host.localName(part);
    if (GROUP.test(name)) groups.push({ name, element: part, rows: partsOf(host, part, ROW) });
    else if (groups.at(-1)?.name === '') groups.at(-1)!.rows.push(part);
    else groups.push({ name: '', element: null, rows: [part] });
  }
  const head = groups.find(({ name }) => name === 'thead');
  const rank = (group: RowGroup<N>): number => (group === head ? -1 : +(group.name === 'tfoot'));
  return groups.sort((one, other) => rank(one) - rank(other));
}

/** `NaN` if it is absent or no number. As in a browser, `2px` is 2. */
function spanOf<N>(host: Host<N>, cell: N, name: string): number {
  const value = host.attribute(cell, name);
  return value === null ? NaN : parseInt(value, 10);
}

function checkSize(width: number, height: number): void {
  if (width > MAX_COLUMNS) throw new RangeError('The table is past the limit of 100,000 columns');
  if (width * height > MAX_SLOTS) {
    throw new RangeError('The table is past the limit of 10,000,000 slots');
  }
}

/** Where cells overlap, the earlier one has the slot. The later ones take their turns when it ends. */
class Overlaps<N> {
  /** By column. Each cell ends later than the one before it. */
  private readonly queues = new Map<number, { cells: Cell<N>[]; next: number }>();

  add(column: number, cell: Cell<N>, holder: Cell<N>): void {
    const queue = this.queues.get(column);
    if (cell.endRow <= Math.max(holder.endRow, queue?.cells.at(-1)!.endRow ?? 0)) return;
    if (queue) queue.cells.push(cell);
    else this.queues.set(column, { cells: [cell], next: 0 });
  }

  successor(column: number): Cell<N> | undefined {
    const queue = this.queues.size === 0 ? undefined : this.queues.get(column);
    if (queue === undefined) return undefined;
    if (queue.next === queue.cells.length - 1) this.queues.delete(column);
    return queue.cells[queue.next++];
  }
}

function* layOutGroup<N>(host: Host<N>, rows: readonly N[], height: number): Generator<Row<N>> {
  const overlaps = new Overlaps<N>();
  let above: Row<N>['slots'] = [];
  for (let row = 0; row < rows.length; row++) {
    const slots = above.map((cell, column) =>
      cell && cell.endRow <= row ? overlaps.successor(column) : cell,
    );
    while (slots.length > 0 && slots.at(-1) === undefined) slots.pop();
    let column = 0;
    for (const element of partsOf(host, rows[row], CELL)) {
      const colspan = spanOf(host, element, 'colspan');
      const rowspan = spanOf(host, element, 'rowspan');
      const span = rowspan > 0 ? Math.min(rowspan, MAX_ROWSPAN) : rowspan === 0 ? Infinity : 1;
      const cell = { element, endRow: row + span, text: undefined };
      while (slots[column] !== undefined) column++;
      const end = column + (colspan > 0 ? Math.min(colspan, MAX_COLSPAN) : 1);
      checkSize(end, height);
      for (; column < end; column++) {
        const holder = slots[column];
        if (holder === undefined) slots[column] = cell;
        else overlaps.add(column, cell, holder);
      }
    }
    if (slots.length > 0) yield { element: rows[row], slots };
    above = slots;
  }
}

/** The rows one by one, without those that no cell covers. Throws as soon as the grid is too large. */
export function* layOut<N>(host: Host<N>, groups: readonly RowGroup<N>[]): Generator<Row<N>> {
  const height = groups.reduce((sum, { rows }) => sum + rows.length, 0);
  for (const { rows } of groups) yield* layOutGroup(host, rows, height);
}
