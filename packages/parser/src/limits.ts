import { SelectorError } from '@joyquery/support';

export const MAX_LENGTH = 1_000_000;
export const MAX_NESTING = 32;
export const MAX_COMPOUNDS = 128;

/** Unlike other errors, this one is not forgiven by `:is()`: the selector may well be valid. */
export class LimitError extends SelectorError {
  constructor(limit: string, selector: string, offset: number) {
    super(`The selector is past the limit of ${limit}`, selector, offset);
  }
}

/** Runs `attempt`, and gives the error back if it finds the selector invalid. */
export function recover<T>(attempt: () => T): T | SelectorError {
  try {
    return attempt();
  } catch (error) {
    if (error instanceof SelectorError && !(error instanceof LimitError)) return error;
    throw error;
  }
}
