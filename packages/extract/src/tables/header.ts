// Which rows of a table are its header, and the keys that they give.

import { distinctKeys } from '../keys';
import type { Page } from '../page/page';
import type { Cell, Row } from './layout';

export function textOf(page: Page, cell: Cell<unknown> | undefined): string | null {
  if (cell === undefined) return null;
  return (cell.text ??= page.isIgnored(cell.element) ? '' : page.text(cell.element));
}

/**
 * The leading rows of only `th`, but for the empty `td` cells above the row headings. An empty `td`
 * under a column's own heading is data.
 */
export function leadingHeadings(page: Page, rows: Iterable<Row<unknown>>): Row<unknown>[] {
  const header: Row<unknown>[] = [];
  const isData = (cell: Cell<unknown> | undefined): boolean =>
    cell !== undefined && page.host.localName(cell.element) !== 'th';
  // The corner may not widen from row to row. A title across the table says nothing of its width.
  let cornerRoom = Infinity;
  for (const row of rows) {
    const { slots } = row;
    const corner = slots.findIndex((cell) => !isData(cell) || textOf(page, cell) !== '');
    if (corner < 0 || corner > cornerRoom || slots.slice(corner).some(isData)) break;
    header.push(row);
    const isTitle = slots.length > 1 && slots[0] === slots.at(-1);
    if (!isTitle) cornerRoom = corner;
  }
  return header;
}

export function keysOf(page: Page, header: readonly Row<unknown>[], width: number): string[] {
  const keys = Array.from({ length: width }, (_, column) => {
    // A cell that spans several header rows counts once.
    const cells = new Set(header.map(({ slots }) => slots[column]));
    const texts = Array.from(cells, (cell) => textOf(page, cell));
    return texts.filter(Boolean).join(' ') || `column_${column + 1}`;
  });
  return distinctKeys(keys);
}
