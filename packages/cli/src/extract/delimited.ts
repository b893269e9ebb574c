// Lines of CSV and TSV.

import type { RecordOptions } from './options';
import type { Value } from './records';

/** Spreadsheets skip leading white space, and some take the full-width signs too. */
const FORMULA = /^(?:[\t\r]|\s*[-+=@－＋＝＠].)/s;
const PLAIN_NUMBER = /^[-+](?:\d+(?:[.,]\d+)*\.?|\.\d+)(?:e[-+]?\d+)?$/i;

const textOf = (value: Value): string =>
  typeof value === 'string' ? value : (value?.join('; ') ?? '');
const quoted = (text: string): string => `"${text.replaceAll('"', '""')}"`;
const defused = (text: string): string =>
  FORMULA.test(text) && !PLAIN_NUMBER.test(text) ? `'${text}` : text;

function csvCell(text: string, isRaw: boolean): string {
  const cell = isRaw ? text : defused(text);
  return /[",\r\n]/.test(cell) ? quoted(cell) : cell;
}

/** A record stays on one line, for `cut` and `awk`. A spreadsheet would strip a leading quote. */
function tsvCell(text: string, isRaw: boolean): string {
  const cell = (isRaw ? text : defused(text)).replace(/[\t\r\n]+/g, ' ');
  return !isRaw && cell.startsWith('"') ? quoted(cell) : cell;
}

export function delimitedLine(
  values: readonly Value[],
  { format, hasRawCells }: RecordOptions,
): string {
  if (format === 'tsv')
    return `${values.map((one) => tsvCell(textOf(one), hasRawCells)).join('\t')}\n`;
  // Readers of CSV skip a blank line.
  return `${values.map((one) => csvCell(textOf(one), hasRawCells)).join(',') || '""'}\n`;
}
