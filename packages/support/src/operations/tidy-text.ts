// Tidy text: what a reader would copy from an element, worked out from the markup alone.

import { HTML_NAMESPACE, memoFor, SVG_NAMESPACE, type Query } from '@joyquery/core';
import { fold, summaryOf, type TextSearch } from './text';

const UNREAD = /^(script|style|template)$/;
/** `br`, and what HTML's style sheet lays out as a block, a list item or a part of a table. */
const SEPARATED =
  /^(address|article|aside|blockquote|body|br|caption|center|d[dlt]|details|dialog|div|fieldset|figcaption|figure|footer|form|h[1-6r]|head|header|hgroup|legend|li|main|menu|nav|[ou]l|optgroup|option|p|pre|search|section|summary|table|t[dhr]|tbody|tfoot|thead)$/;

/** In XML, a `style` or a `p` of another vocabulary is an element like any other. */
function isMarkup<N>(query: Query<N>, element: N): boolean {
  const { html, namespace } = query.host;
  return html || [HTML_NAMESPACE, SVG_NAMESPACE].includes(namespace(element, query)!);
}

/** Which parts of an element are read. Notes are kept under this object, so make it once. */
export interface TextParts<N> {
  /** Elements that are read as if they were not in the tree. */
  readonly isLeftOut?: (element: N) => boolean;
  /** Without the text of child elements. Blocks among them still part the words around them. */
  readonly isOwn?: boolean;
}

const ALL_PARTS = {};

const isText = (piece: unknown): piece is string => typeof piece === 'string';

/** The children without those that are not read, and with a space on each side of a block. */
function readTidily<N>(query: Query<N>, element: N, parts?: TextParts<N>): (N | string)[] {
  const { content, localName } = query.host;
  const children = content(element);
  if (children.length === 1 && isText(children[0])) return children;
  const pieces: (N | string)[] = [];
  for (const child of children) {
    if (isText(child)) {
      pieces.push(child);
    } else if (!parts?.isLeftOut?.(child)) {
      const name = localName(child);
      if (SEPARATED.test(name) && isMarkup(query, child)) pieces.push(' ', child, ' ');
      else if (!(UNREAD.test(name) && isMarkup(query, child))) pieces.push(child);
    }
  }
  return pieces;
}

/** No-break spaces count. The patterns pass over single spaces, and most texts have no other. */
const collapseSpace = (text: string): string =>
  /\s\s|[^\S ]/.test(text) ? text.replace(/\s{2,}|[^\S ]/g, ' ') : text;

export const tidy = (text: string): string => collapseSpace(text.trim());

/** Notes the text of `root` and of the elements in it, as slices of one string. */
function noteTexts<N>(query: Query<N>, root: N, parts: TextParts<N>, notes: Map<N, string>): void {
  let text = '';
  let endsInSpace = false;
  const enter = (element: N) => ({
    element,
    start: text.length,
    rest: readTidily(query, element, parts).reverse(),
  });
  const spans: [element: N, start: number, end: number][] = [];
  for (const open = [enter(root)]; open.length > 0;) {
    const { element, start, rest } = open.at(-1)!;
    const child = rest.pop();
    const piece = typeof child === 'string' ? collapseSpace(child) : notes.get(child!);
    if (child === undefined) {
      spans.push([element, start, text.length]);
      open.pop();
    } else if (piece === undefined) {
      open.push(enter(child as N));
    } else if (piece !== '') {
      text += endsInSpace ? piece.trimStart() : piece;
      endsInSpace = piece.endsWith(' ');
    }
  }
  for (const [element, start, end] of spans) notes.set(element, text.slice(start, end));
}

/** A read may take this many steps, and one for each character that it gives, without notes. */
const SHORT_READ = 64;
const CHARACTERS_PER_STEP = 32;

/**
 * The text without scripts and styles, with blocks kept apart and white space collapsed. Long reads
 * that give little leave notes in the query, so that those of nested elements stay linear.
 */
export function tidyText<N>(query: Query<N>, element: N, parts: TextParts<N> = ALL_PARTS): string {
  const notes = query.memo?.get(parts) as Map<N, string> | undefined;
  const noted = notes?.get(element);
  if (noted !== undefined) return noted.trim();
  const pending = readTidily(query, element, parts);
  if (
    pending.length === 1 &&
    isText(pending[0]) &&
    pending[0].length < SHORT_READ * CHARACTERS_PER_STEP
  ) {
    return tidy(pending[0]);
  }
  if (parts.isOwn) return tidy(pending.filter(isText).join(''));
  let text = '';
  let steps = 0;
  for (pending.reverse(); pending.length > 0; steps++) {
    const piece = pending.pop()!;
    const known = typeof piece === 'string' ? piece : notes?.get(piece);
    if (known !== undefined) text += known;
    else for (const child of readTidily(query, piece as N, parts).reverse()) pending.push(child);
  }
  const result = tidy(text);
  if (steps + text.length / CHARACTERS_PER_STEP > SHORT_READ + result.length) {
    // The first such read may well be the only one.
    if (notes) noteTexts(query, element, parts, notes);
    else memoFor(query, parts);
  }
  return result;
}

/** For `:has-text()`, with `findsText`; or with `isWhole`, for `:text-is()`. `text` is tidy. */
export function tidySearch(text: string, isWhole: boolean): TextSearch {
  const needle = fold(text);
  return {
    // A whole text may have a space at each end.
    length: needle.length + 1,
    read: readTidily,
    normalise: (seen) => collapseSpace(isWhole ? seen : fold(seen)),
    isIn: (seen) => !isWhole && seen.includes(needle),
  };
}

export function textIs<N>(query: Query<N>, element: N, search: TextSearch, text: string): boolean {
  return (summaryOf(query, element, search) as string).trim() === text;
}
