import { printable } from '../common/printable';
import { report } from '../common/run-command';
import type { Layout } from '../search/layout';
import { cellOf, lineOf } from './delimited';
import type { RecordOptions } from './options';

const NEW_HEADER = 'has other columns, so a blank line and a new header come before its rows';

/** CSV or TSV for all files. A header that is printed already serves a file if it has every column. */
export function delimitedLayout(options: RecordOptions): Layout {
  let header: readonly string[] = [];
  /** For each column of the header, its place in the rows of the current file. */
  let places: (number | undefined)[] = [];

  function headerFor(file: string, columns: readonly string[]): string {
    if (new Set([...header, ...columns]).size === header.length) return '';
    const gap = header.length > 0 ? '\n' : '';
    if (gap) report(`warning: ${printable(file)}: ${NEW_HEADER}`);
    header = columns;
    const cells = columns.map((column) => cellOf(column, options));
    return gap + lineOf(cells, options);
  }

  function arranged(row: readonly string[]): string {
    const cells = places.map((place) => (place === undefined ? '' : row[place]));
    return lineOf(cells, options);
  }

  return {
    render(output) {
      if (output.kind === 'text') return output.text;
      if (output.kind === 'rows') return output.rows.map(arranged).join('');
      const text = headerFor(output.file, output.columns);
      const placeOf = new Map(output.columns.map((column, place) => [column, place]));
      places = header.map((column) => placeOf.get(column));
      return text;
    },
  };
}
