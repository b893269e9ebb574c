// Habits from other languages, and what XPath 1.0 writes instead. They are looked for only where
// parsing has already failed.

/** `accepted` is how many of its characters the parser takes before it fails. The first fit wins. */
const MISTAKES: readonly [written: RegExp, accepted: number, reason: string][] = [
  [/^!==/, 2, 'For inequality, write "!="'],
  [/^==/, 1, 'For equality, write "="'],
  [/^<>/, 1, 'For inequality, write "!="'],
  [/^(&&|AND\b)/, 0, 'Write "and", in lower case'],
  [/^(\|\||OR\b)/, 0, 'Write "or", in lower case'],
  [/^!(?!=)/, 0, 'For negation, write not(…)'],
  [/^[“”‘’]/, 0, 'A string takes straight quotes'],
  [/^\/\(/, 1, 'A step takes no parentheses in XPath 1.0: for a/(b | c), write a/b | a/c'],
];

export function mistakeAt(
  text: string,
  failure: number,
): { reason: string; offset: number } | null {
  for (const [written, accepted, reason] of MISTAKES) {
    const offset = failure - accepted;
    if (offset >= 0 && written.test(text.slice(offset))) return { reason, offset };
  }
  return null;
}
