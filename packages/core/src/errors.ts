const EXCERPT_RADIUS = 40;

/** An invalid selector. The message says what was expected, and points at the place. */
export class SelectorError extends SyntaxError {
  constructor(
    reason: string,
    readonly selector: string,
    /** Where the fault is in `selector`, in UTF-16 code units. */
    readonly offset: number,
  ) {
    const start = Math.max(0, offset - EXCERPT_RADIUS);
    const end = offset + EXCERPT_RADIUS;
    const before = (start > 0 ? '…' : '') + selector.slice(start, offset);
    const after = selector.slice(offset, end) + (end < selector.length ? '…' : '');
    const excerpt = (before + after).replace(/[\p{Cc}\s]/gu, ' ');
    super(`${reason}\n  ${excerpt}\n  ${' '.repeat([...before].length)}^`);
    this.name = 'SelectorError';
  }
}
