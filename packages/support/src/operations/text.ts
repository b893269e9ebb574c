import { memoFor, once, type Query } from '@joyquery/core';
import { suitsNativeSearch } from './depth';

export function isEmpty<N>(query: Query<N>, element: N): boolean {
  const { firstChild, content } = query.host;
  return firstChild(element) === null && content(element).every((text) => text === '');
}

/** A final sigma depends on what follows, which may be in another text node. */
export const fold = (text: string): string => text.toLowerCase().replaceAll('ς', 'σ');

export interface TextSearch {
  /** The length of the longest text that it seeks. */
  readonly length: number;
  /** The children that count, in place of the host's `content`. */
  read?<N>(query: Query<N>, element: N): (N | string)[];
  /** Applied to a text before it is searched, and again when it is joined to others. */
  normalise(text: string): string;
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
    normalise: ignoresCase ? fold : String,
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
 * `true` if `search` succeeds in the element's text, and otherwise that text, of which only the two
 * ends are sure to be kept. Each element is summed up once, so nested ones share the reading.
 */
export function summaryOf<N>(query: Query<N>, root: N, search: TextSearch): string | true {
  const { content, firstChild, text: wholeText } = query.host;
  const { length, read, normalise, isIn } = search;
  const whole =
    !read && suitsNativeSearch(query, root)
      ? wholeText!(root)
      : firstChild(root) === null
        ? content(root).join('')
        : null;
  if (whole !== null) {
    const text = normalise(whole);
    return isIn(text) || text;
  }
  const summaries = memoFor<N, string | true>(query, search);
  const enter = (element: N) => ({
    element,
    rest: (read ? read(query, element) : content(element)).reverse(),
    seen: '',
  });
  const open = summaries.has(root) ? [] : [enter(root)];
  while (open.length > 0) {
    const top = open[open.length - 1];
    const child = top.rest.at(-1);
    const piece = typeof child === 'string' ? child : summaries.get(child!);
    if (child === undefined || piece === true) {
      const text = normalise(open.pop()!.seen);
      // No selector can hold U+0000, so no match spans the gap.
      const ends =
        text.length > 2 * length ? `${text.slice(0, length)}\0${text.slice(-length)}` : text;
      summaries.set(top.element, piece === true || isIn(text) || ends);
    } else if (piece === undefined) {
      open.push(enter(child as N));
    } else {
      top.seen += piece;
      top.rest.pop();
    }
  }
  return summaries.get(root)!;
}

export function findsText<N>(query: Query<N>, root: N, search: TextSearch): boolean {
  return summaryOf(query, root, search) === true;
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
