import { getSystemErrorMap } from 'node:util';

/** The message alone, without a stack or a system call's name. */
export function describeError(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  const { errno } = error as NodeJS.ErrnoException;
  return (errno !== undefined && getSystemErrorMap().get(errno)?.[1]) || error.message;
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

/** A fault at a `line:column` of a file whose name the thrower need not know. */
export class LocatedError extends Error {
  constructor(
    readonly place: string,
    reason: string,
  ) {
    super(reason);
  }
}
