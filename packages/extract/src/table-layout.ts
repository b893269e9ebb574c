// HTML's table model: which rows a table has, and which cell covers each slot of its grid.

import type { Host } from '@joyquery/core';

/** HTML's own bounds. */
const MAX_COLSPAN = 1000;
const MAX_ROWSPAN = 65_534;
const MAX_SLOTS = 10_000_000;

export interface RowGroup<N> {
  /** `thead`, `tbody` or `tfoot`; `''` for rows that stand in none. */
  readonly name: string;
  readonly rows: N[];
}

export interface Cell<N> {
  readonly element: N;
  /** The number of the first row of its group that it does not cover. */
  readonly endRow: number;
  /** For the reader to keep, since a cell may fill many slots. */
  text: string | undefined;
}

/** The cells by column. The last slot is never empty. */
export type Slots<N> = (Cell<N> | undefined)[];

const GROUP = /^t(head|body|foot)$/;
const CELL = /^t[dh]$/;
const NEVER_HOLDS_PARTS = /^(table|caption|t[dh])$/;
const GROUP_OR_ROW = /^t(head|body|foot|r)$/;
const ROW = /^tr$/;

/** Only a browser's parser moves the likes of a `<form>` from around rows and cells. */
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
    if (GROUP.test(name)) groups.push({ name, rows: partsOf(host, part, ROW) });
    else if (groups.at(-1)?.name === '') groups.at(-1)!.rows.push(part);
    else groups.push({ name: '', rows: [part] });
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

/** Lays the rows out one by one, and skips those that no cell covers. Throws past `maxWidth`. */
export function* layOut<N>(
  host: Host<N>,
  rows: readonly N[],
  maxWidth = Infinity,
): Generator<Slots<N>> {
  let above: Slots<N> = [];
  for (let row = 0; row < rows.length; row++) {
    const slots = above.map((cell) => (cell && cell.endRow > row ? cell : undefined));
    while (slots.length > 0 && slots.at(-1) === undefined) slots.pop();
    let column = 0;
    for (const element of partsOf(host, rows[row], CELL)) {
      const colspan = spanOf(host, element, 'colspan');
      const rowspan = spanOf(host, element, 'rowspan');
      const height = rowspan > 0 ? Math.min(rowspan, MAX_ROWSPAN) : rowspan === 0 ? Infinity : 1;
      const cell = { element, endRow: row + height, text: undefined };
      while (slots[column] !== undefined) column++;
      const end = column + (colspan > 0 ? Math.min(colspan, MAX_COLSPAN) : 1);
      if (end > maxWidth) throw new RangeError('The table is past the limit of 10,000,000 slots');
      for (; column < end; column++) slots[column] ??= cell;
    }
    if (slots.length > 0) yield slots;
    above = slots;
  }
}

/** The number of columns. Throws as soon as the grid shows itself too large. */
export function widthOf<N>(host: Host<N>, groups: readonly RowGroup<N>[]): number {
  const height = groups.reduce((sum, { rows }) => sum + rows.length, 0);
  let width = 0;
  for (const { rows } of groups) {
    for (const { length } of layOut(host, rows, MAX_SLOTS / height))
      width = Math.max(width, length);
  }
  return width;
}
