// The text of a field, cut at its bars: `img@data-src | url || img@src` has two alternatives, of
// which the first has a filter. A bar in a string, in brackets or in `svg|a` belongs to the selector.

import { isXPath, SelectorError, type Dialect } from '@joyquery/core';
import { FILTER_NAMES, type FilterCall } from '../filters/filters';
import { outermostTokens } from './outermost';

/** A part of the field's text, with its offset for messages. */
export interface Piece {
  readonly text: string;
  readonly offset: number;
}

export interface WrittenAlternative {
  /** A selector with its suffix, or XPath. */
  readonly head: Piece;
  readonly filters: readonly FilterCall[];
}

/** Bounds a quadratic cost: the rest of the field is tokenized anew for each alternative. */
const MAX_ALTERNATIVES = 128;

const QUOTED = /"(?:\\[^]|[^\\"])*"|'(?:\\[^]|[^\\'])*'/g;
const FILTER = /* @__PURE__ */ (() => {
  const quoted = `(?:${QUOTED.source})\\s*`;
  const call = `\\(\\s*(?:${quoted}(?:,\\s*${quoted})*)?\\)`;
  return new RegExp(`(\\|\\s+)([\\w-]+)(${call})?(?:\\s*$|\\s*(?=\\|\\|)|\\s+(?=\\|))`, 'y');
})();

const isFilterBar = (text: string, offset: number): boolean =>
  /^\s\|\s?$/.test(text.slice(offset - 1, offset + 2));

/** Only the quote itself is escaped. Other backslashes are kept, for a pattern's sake. */
function unquote(quoted: string): string {
  return quoted.slice(1, -1).replace(/\\[^]/g, (pair) => (pair[1] === quoted[0] ? pair[1] : pair));
}

/** The filters that follow each other from `start`, and where the last one ends. */
function filtersAt(field: string, start: number): { filters: FilterCall[]; end: number } {
  const filters: FilterCall[] = [];
  let end = (FILTER.lastIndex = start);
  for (let match; (match = FILTER.exec(field)); end = FILTER.lastIndex) {
    const [, bar, name, list = ''] = match;
    const offset = match.index + bar.length;
    const args = Array.from(list.matchAll(QUOTED), (quoted) => ({
      text: unquote(quoted[0]),
      offset: offset + name.length + quoted.index,
    }));
    filters.push({ name, text: name + list, offset, arguments: args });
  }
  return { filters, end };
}

const endsAlternative = (field: string, offset: number): boolean =>
  offset === field.length || field.startsWith('||', offset);

function alternativeAt(
  field: string,
  start: number,
  dialect: Dialect,
): WrittenAlternative & { end: number } {
  const rest = field.slice(start);
  const headTo = (end: number): Piece => ({ text: field.slice(start, end), offset: start });
  for (const { kind, offset } of outermostTokens(rest, dialect)) {
    if (kind !== '|') continue;
    const bar = start + offset;
    if (endsAlternative(field, bar)) return { head: headTo(bar), filters: [], end: bar };
    if (!isFilterBar(field, bar)) continue;
    const { filters, end } = filtersAt(field, bar);
    const isWhole = endsAlternative(field, end);
    // In XPath any other bar is a union.
    if (isXPath(rest) && !(isWhole && filters.every(({ name }) => FILTER_NAMES.includes(name)))) {
      continue;
    }
    if (isWhole) return { head: headTo(bar), filters, end };
    const reason = 'Expected a filter, such as number or re("pattern"); a fallback follows "||"';
    throw new SelectorError(reason, field, Math.min(end + 2, field.length));
  }
  return { head: headTo(field.length), filters: [], end: field.length };
}

export function splitField(field: string, dialect: Dialect): WrittenAlternative[] {
  if (!field.includes('|')) return [{ head: { text: field, offset: 0 }, filters: [] }];
  const alternatives: WrittenAlternative[] = [];
  for (let start = 0; start <= field.length;) {
    if (alternatives.length === MAX_ALTERNATIVES) {
      throw new SelectorError(`Past the limit of ${MAX_ALTERNATIVES} alternatives`, field, start);
    }
    const alternative = alternativeAt(field, start, dialect);
    alternatives.push(alternative);
    start = alternative.end + '||'.length;
  }
  return alternatives;
}
