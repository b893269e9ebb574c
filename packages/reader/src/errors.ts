import { nodeModule } from './platform';

/** The message alone, without a stack, a place or a system call's name. */
export function describeError(error: unknown): string {
  if (error instanceof LocatedError) return error.reason;
  if (!(error instanceof Error)) return String(error);
  const { errno } = error as NodeJS.ErrnoException;
  const known = errno !== undefined && nodeModule('util')?.getSystemErrorMap().get(errno);
  return known ? known[1] : error.message;
}

/** `line:column` of an offset, both counted from 1. */
export function placeIn(text: string, offset: number): string {
  let line = 1;
  let lineStart = 0;
  for (const { index, 0: lineEnd } of text.slice(0, offset).matchAll(/\r\n?|\n/g)) {
    line++;
    lineStart = index + lineEnd.length;
  }
  return `${line}:${offset - lineStart + 1}`;
}

export function lineAndColumn(place: string): { line: number; column: number } {
  const [line, column] = place.split(':').map(Number);
  return { line, column };
}

/** A fault at a `line:column` of a file whose name the thrower need not know. */
export class LocatedError extends Error {
  readonly line: number;
  readonly column: number;

  constructor(
    readonly place: string,
    readonly reason: string,
  ) {
    super(`${place}: ${reason}`);
    ({ line: this.line, column: this.column } = lineAndColumn(place));
  }
}

/** For a caller that set `maxHeldBytes`, and will start again where there is more memory. */
export class HeldTooMuch extends Error {}

// The parser knows how far it has got when one of these is thrown, and adds the place.
export class MisfitBytes extends Error {}
export class DamagedGzip extends Error {
  constructor(fault: string, options?: ErrorOptions) {
    super(`is damaged gzip: ${fault}`, options);
  }
}
