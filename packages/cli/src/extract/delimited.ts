// The cells and lines of CSV and TSV.

import type { RecordOptions } from './options';

type Style = Pick<RecordOptions, 'format' | 'hasRawCells' | 'listSeparator'>;

/** Spreadsheets skip leading white space, and some take the full-width signs too. */
const FORMULA = /^(?:[\t\r]|\s*[-+=@－＋＝＠].)/s;
/** No group repeats, because V8 would keep a stack entry for each repetition. */
const SIGNED_NUMBER = /^[-+](?:\d[\d.,]*|\.\d+)(?:e[-+]?\d+)?(?: ?%)?$/i;
const STRAY_SEPARATOR = /,(?!\d)|\.[.,]/;

const isPlainNumber = (text: string): boolean =>
  SIGNED_NUMBER.test(text) && !STRAY_SEPARATOR.test(text);

const defused = (text: string): string =>
  FORMULA.test(text) && !isPlainNumber(text) ? `'${text}` : text;

const quoted = (text: string): string => `"${text.replaceAll('"', '""')}"`;

function itemText(value: unknown): string {
  if (typeof value === 'string') return value;
  const isMissing = value === null || (typeof value === 'number' && !Number.isFinite(value));
  return isMissing ? '' : JSON.stringify(value);
}

export function cellOf(value: unknown, { format, hasRawCells, listSeparator }: Style): string {
  const text = Array.isArray(value) ? value.map(itemText).join(listSeparator) : itemText(value);
  const cell = hasRawCells ? text : defused(text);
  if (format === 'csv') return /[",\r\n]/.test(cell) ? quoted(cell) : cell;
  // A record stays on one line, for `cut` and `awk`. A spreadsheet would strip a leading quote.
  const flat = cell.replace(/[\t\r\n]+/g, ' ');
  return !hasRawCells && flat.startsWith('"') ? quoted(flat) : flat;
}

export function lineOf(cells: readonly string[], { format }: Style): string {
  // Readers of CSV skip a blank line, so a lone empty cell is quoted.
  return `${format === 'tsv' ? cells.join('\t') : cells.join(',') || '""'}\n`;
}
