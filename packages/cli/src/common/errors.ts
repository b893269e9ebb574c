import { describeError, LocatedError } from '@joyquery/reader';
import { printable } from './printable';

export const EXIT_TROUBLE = 2;

/** The command line is at fault. */
export class UsageError extends Error {}

/** `file: reason`, or `file:line:column: reason`, which editors can jump to. */
export function describeFileError(file: string, error: unknown): string {
  const place = error instanceof LocatedError ? `:${error.place}` : '';
  return `${printable(file)}${place}: ${describeError(error)}`;
}

export function fileError(file: string, cause: unknown): Error {
  return new Error(describeFileError(file, cause), { cause });
}
