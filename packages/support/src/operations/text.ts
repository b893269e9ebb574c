import { memoFor, once, type Query } from '@joyquery/core';

export function isEmpty<N>(query: Query<N>, element: N): boolean {
  const { firstChild, content } = query.host;
  return firstChild(element) === null && content(element).every((text) => text === '');
}

/** A final sigma depends on what follows, which may be in another text node. */
const fold = (text: string): string => text.toLowerCase().replaceAll('ς', 'σ');

export interface TextSearch {
  readonly ignoresCase: boolean;
  /** The length of the longest text that it seeks. */
  readonly length: number;
  isIn(text: string): boolean;
}

/** V8 refuses a pattern that is too large. */
const MAX_PATTERN_LENGTH = 10_000;

/** Seeks any of `texts`. A pattern reads the text once for all of its alternatives. */
export function textSearch(texts: readonly string[], ignoresCase: boolean): TextSearch {
  const needles = (ignoresCase ? texts.map(fold) : [...texts]).sort();
  const searches: TextSearch['isIn'][] = [];
  for (let start = 0, end = 1, size = 0; end <= needles.length; end++) {
    size += needles[end - 1].length;
    if (end < needles.length && size + needles[end].length < MAX_PATTERN_LENGTH) continue;
    searches.push(searchFor(needles.slice(start, end)));
    [start, size] = [end, 0];
  }
  return {
    ignoresCase,
    length: needles.reduce((longest, { length }) => Math.max(longest, length), 0),
    isIn: searches.length === 1 ? searches[0] : (text) => searches.some((isIn) => isIn(text)),
  };
}

function searchFor(needles: string[]): TextSearch['isIn'] {
  if (needles.length === 1) return (text) => text.includes(needles[0]);
  const pattern = new RegExp(needles.map((one) => one.replace(/\W/g, '\\$&')).join('|'));
  return (text) => pattern.test(text);
}

/**
 * Whether `search` succeeds in the text content. Each element is summed up once, as "holds it" or
 * as the two ends of its text, so nested elements do not read the same text again.
 */
export function findsText<N>(query: Query<N>, root: N, search: TextSearch): boolean {
  const { content, firstChild, text } = query.host;
  const { ignoresCase, length, isIn } = search;
  const whole = text?.(root, query) ?? (firstChild(root) === null ? content(root).join('') : null);
  if (whole !== null) return isIn(ignoresCase ? fold(whole) : whole);
  const summaries = memoFor<N, string | true>(query, search);
  const open = summaries.has(root)
    ? []
    : [{ element: root, rest: content(root).reverse(), seen: '' }];
  while (open.length > 0) {
    const top = open[open.length - 1];
    const child = top.rest.at(-1);
    const piece =
      typeof child === 'string' ? (ignoresCase ? fold(child) : child) : summaries.get(child!);
    if (child === undefined || piece === true) {
      const { element, seen } = open.pop()!;
      // No selector can hold U+0000, so no match spans the gap.
      const ends =
        seen.length > 2 * length ? `${seen.slice(0, length)}\0${seen.slice(-length)}` : seen;
      summaries.set(element, piece === true || isIn(seen) || ends);
    } else if (piece === undefined) {
      open.push({ element: child as N, rest: content(child as N).reverse(), seen: '' });
    } else {
      top.seen += piece;
      top.rest.pop();
    }
  }
  return summaries.get(root) === true;
}

/** The form that format 1 calls. */
export function containsText<N>(
  query: Query<N>,
  root: N,
  text: string,
  ignoresCase: boolean,
): boolean {
  const search = once(query, +ignoresCase + text, () => textSearch([text], ignoresCase));
  return findsText(query, root, search);
}
