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

/** The rows that `ignore` leaves. The others are laid out too, as their cells may span further. */
function keptRows(page: Page, groups: readonly RowGroup<unknown>[]): () => Generator<Row<unknown>> {
  const ignored = new Set(
    groups.flatMap(({ element, rows }) =>
      element !== null && page.isIgnored(element)
        ? rows
        : rows.filter((row) => page.isIgnored(row)),
    ),
  );
  return function* () {
    for (const row of layOut(page.host, groups)) if (!ignored.has(row.element)) yield row;
  };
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
    const { fields } = this;
    const page = fields.pageOf(element);
    const { host } = page;
    const table = host.unwrap(element);
    checkIsTable(host, table);
    const groups = rowGroupsOf(host, table);
    const layOutRows = keptRows(page, groups);
    let width = 0;
    for (const { slots } of layOutRows()) width = Math.max(width, slots.length);
    const header = this.headerOf(page, groups[0], layOutRows);

    function* rows(): Generator<unknown[]> {
      let skipped = 0;
      for (const row of layOutRows()) {
        if (skipped++ < header.length) continue;
        page.open(element);
        const values: unknown[] = row.slots.map((cell) => textOf(page, cell));
        while (values.length < width) values.push(null);
        yield fields.keys.length === 0
          ? values
          : values.concat(fields.values(host.wrap(row.element)));
      }
    }
    return {
      columns: distinctKeys([...keysOf(page, header, width), ...fields.keys]),
      rows: rows(),
    };
  }

  forget(): void {
    this.fields.forget();
  }

  private headerOf(
    page: Page,
    firstGroup: RowGroup<unknown> | undefined,
    layOutRows: () => Iterable<Row<unknown>>,
  ): Row<unknown>[] {
    const { headerRows } = this;
    if (headerRows !== undefined) return leading(layOutRows(), (_, place) => place < headerRows);
    const inHead = new Set(firstGroup?.name === 'thead' ? firstGroup.rows : []);
    const head = leading(layOutRows(), (row) => inHead.has(row.element));
    return head.length > 0 ? head : leadingHeadings(page, layOutRows());
  }
}
