import { ELEMENT_NODE, type Host } from '@joyquery/core';
import { distinctKeys } from '../keys';
import type { Page } from '../page/page';
import { ShapeReader } from '../records/shape-reader';
import type { TableOptions } from '../types';
import { keysOf, leadingHeadings, textOf } from './header';
import { layOut, rowGroupsOf, type Row, type RowGroup } from './layout';

export interface Table {
  /** The keys of the cells, and then those of the fields. */
  readonly columns: readonly string[];
  /** Each has a value for every column, and is read only when it is asked for. */
  readonly rows: Iterable<unknown[]>;
}

function checkIsTable<N>(host: Host<N>, node: N): void {
  const found = host.nodeType(node) === ELEMENT_NODE ? `<${host.localName(node)}>` : 'a document';
  if (found !== '<table>') throw new TypeError(`Expected a <table>, not ${found}`);
}

interface Grid {
  readonly page: Page;
  readonly groups: readonly RowGroup<unknown>[];
  /** The rows that `ignore` matches. They are laid out too, as their cells may span further. */
  readonly ignored: ReadonlySet<unknown>;
}

function gridOf(page: Page, table: unknown): Grid {
  const groups = rowGroupsOf(page.host, table);
  const ignored = groups.flatMap(({ element, rows }) =>
    element !== null && page.isIgnored(element) ? rows : rows.filter((row) => page.isIgnored(row)),
  );
  return { page, groups, ignored: new Set(ignored) };
}

function* rowsOf({ page, groups, ignored }: Grid): Generator<Row<unknown>> {
  for (const row of layOut(page.host, groups)) if (!ignored.has(row.element)) yield row;
}

function leading<T>(items: Iterable<T>, test: (item: T, place: number) => boolean): T[] {
  const taken: T[] = [];
  for (const item of items) {
    if (!test(item, taken.length)) break;
    taken.push(item);
  }
  return taken;
}

/** Reads the tables of one document. They share memos, so that nested ones take linear time. */
export class TableReader {
  readonly fields: ShapeReader;
  private readonly headerRows: number | undefined;

  /** Checks the options. `fields` may be a `Map`. */
  constructor(options: TableOptions<never, unknown>) {
    const headerRows = (this.headerRows = options.headerRows ?? undefined);
    if (headerRows !== undefined && !(Number.isInteger(headerRows) && headerRows >= 0)) {
      throw new RangeError(`headerRows must be a whole number, not ${JSON.stringify(headerRows)}`);
    }
    this.fields = new ShapeReader(options.fields ?? {}, options, true);
  }

  read(element: object): Table {
    const page = this.fields.pageOf(element);
    const table = page.host.unwrap(element);
    checkIsTable(page.host, table);
    const grid = gridOf(page, table);
    let width = 0;
    for (const { slots } of rowsOf(grid)) width = Math.max(width, slots.length);
    const header = this.headerOf(grid);
    return {
      columns: distinctKeys([...keysOf(page, header, width), ...this.fields.keys]),
      rows: this.valuesOf(grid, header.length, width),
    };
  }

  forget(): void {
    this.fields.forget();
  }

  private headerOf(grid: Grid): Row<unknown>[] {
    const { headerRows } = this;
    if (headerRows !== undefined) return leading(rowsOf(grid), (_, place) => place < headerRows);
    const [first] = grid.groups;
    const inHead = new Set(first?.name === 'thead' ? first.rows : []);
    const head = leading(rowsOf(grid), (row) => inHead.has(row.element));
    return head.length > 0 ? head : leadingHeadings(grid.page, rowsOf(grid));
  }

  private *valuesOf(grid: Grid, headerLength: number, width: number): Generator<unknown[]> {
    const { fields } = this;
    const { page } = grid;
    let skipped = 0;
    for (const row of rowsOf(grid)) {
      if (skipped++ < headerLength) continue;
      const element = page.host.wrap(row.element);
      // `forget` may have been called since the last row.
      page.open(element);
      const values: unknown[] = row.slots.map((cell) => textOf(page, cell));
      while (values.length < width) values.push(null);
      yield fields.keys.length === 0 ? values : values.concat(fields.values(element));
    }
  }
}
