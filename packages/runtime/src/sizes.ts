// Estimates of the memory that a cached selector holds, in bytes.

export const CLOSURE_BYTES = 300;
/** Generated code, for each character of its source. */
export const SOURCE_CHARACTER_BYTES = 24;

/**
 * Estimated from the punctuation: each `.`, `>` or `[` starts about two nodes of the plan. The texts
 * in `:contains()` count for more, since they are compiled to a pattern.
 */
export function parsedSizeOf(selector: string): number {
  // Counting would cost a short selector a tenth of its first query.
  if (selector.length < 64) return 600 + 50 * selector.length;
  const signs = selector.match(/[^\w-]/g)?.length ?? 0;
  return 600 + 200 * signs + (/contains/i.test(selector) ? 32 : 6) * selector.length;
}
