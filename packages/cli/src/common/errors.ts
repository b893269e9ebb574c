import { getSystemErrorMap } from 'node:util';

export const EXIT_TROUBLE = 2;

/** The command line is at fault. */
export class UsageError extends Error {}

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

/** `file: reason`, or `file:line:column: reason`, which editors can jump to. */
export function describeFileError(file: string, error: unknown): string {
  const place = error instanceof LocatedError ? `:${error.place}` : '';
  return `${file}${place}: ${describeError(error)}`;
}

export function fileError(file: string, cause: unknown): Error {
  return new Error(describeFileError(file, cause), { cause });
}
