import { ELEMENT_NODE, queryUnder, type Host } from '@joyquery/core';
import { hostOf, tidyText } from '@joyquery/support';
import { distinctKeys } from './keys';
import { layOut, rowGroupsOf, widthOf, type Cell, type RowGroup, type Slots } from './table-layout';

export interface Table {
  readonly keys: readonly string[];
  /** Each has a value for every key, and is read only when it is asked for. */
  readonly rows: Iterable<(string | null)[]>;
}

function* slotsByRow<N>(host: Host<N>, groups: readonly RowGroup<N>[]): Generator<Slots<N>> {
  for (const { rows } of groups) yield* layOut(host, rows);
}

/** The rows of the `thead`, or else the leading rows that have only `th` cells. */
function headerOf<N>(host: Host<N>, groups: readonly RowGroup<N>[]): Slots<N>[] {
  const header = groups[0]?.name === 'thead' ? [...layOut(host, groups[0].rows)] : [];
  if (header.length > 0) return header;
  for (const slots of slotsByRow(host, groups)) {
    if (slots.some((cell) => cell && host.localName(cell.element) !== 'th')) break;
    header.push(slots);
  }
  return header;
}

function checkIsTable<N>(host: Host<N>, node: N): void {
  const found = host.nodeType(node) === ELEMENT_NODE ? `<${host.localName(node)}>` : 'a document';
  if (found !== '<table>') throw new TypeError(`Expected a <table>, not ${found}`);
}

export function readTable(element: object, xml: boolean | undefined): Table {
  const host = hostOf(element, xml);
  const table = host.unwrap(element);
  checkIsTable(host, table);
  const query = queryUnder(host, table, null);
  const textOf = (cell: Cell<unknown> | undefined): string | null =>
    cell ? (cell.text ??= tidyText(query, cell.element)) : null;

  const groups = rowGroupsOf(host, table);
  const width = widthOf(host, groups);
  const header = headerOf(host, groups);

  function keyOf(column: number): string {
    // A cell that spans several header rows counts once.
    const cells = new Set(header.map((slots) => slots[column]));
    return [...cells].map(textOf).filter(Boolean).join(' ') || `column_${column + 1}`;
  }

  function* rows(): Generator<(string | null)[]> {
    let skipped = 0;
    for (const slots of slotsByRow(host, groups)) {
      if (skipped++ < header.length) continue;
      const values = slots.map(textOf);
      while (values.length < width) values.push(null);
      yield values;
    }
  }

  return {
    keys: distinctKeys(Array.from({ length: width }, (_, column) => keyOf(column))),
    rows: rows(),
  };
}
