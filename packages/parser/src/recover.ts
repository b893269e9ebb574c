import { SelectorError } from '@joyquery/core';

/** Runs `attempt`, and gives the error back if it finds the selector invalid. */
export function recover<T>(attempt: () => T): T | SelectorError {
  try {
    return attempt();
  } catch (error) {
    if (error instanceof SelectorError) return error;
    throw error;
  }
}
