import { memoFor, type Query } from '@joyquery/core';

export function isEmpty<N>(query: Query<N>, element: N): boolean {
  const { firstChild, content } = query.host;
  return firstChild(element) === null && content(element).every((text) => text === '');
}

/** A final sigma depends on what follows, which may be in another text node. */
const fold = (text: string): string => text.toLowerCase().replaceAll('ς', 'σ');

/**
 * Whether the text content holds `text`. Each element is summed up once, as "holds it" or as the
 * two ends of its text, so nested elements do not read the same text again.
 */
export function containsText<N>(
  query: Query<N>,
  root: N,
  text: string,
  ignoresCase: boolean,
): boolean {
  const { content } = query.host;
  const needle = ignoresCase ? fold(text) : text;
  const summaries = memoFor<N, string | true>(query, +ignoresCase + text);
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
        seen.length > 2 * needle.length
          ? `${seen.slice(0, needle.length)}\0${seen.slice(-needle.length)}`
          : seen;
      summaries.set(element, piece === true || seen.includes(needle) || ends);
    } else if (piece === undefined) {
      open.push({ element: child as N, rest: content(child as N).reverse(), seen: '' });
    } else {
      top.seen += piece;
      top.rest.pop();
    }
  }
  return summaries.get(root) === true;
}
