// Every error names its field, by the path from the outermost shape: `cards.price`.

import { SelectorError, suggestion } from '@joyquery/core';

export const labelOf = (path: string): string => `Field ${JSON.stringify(path)}`;

export const mistakeIn = (path: string, reason: string): TypeError =>
  new TypeError(`${labelOf(path)}: ${reason}`);

/** The last two lines of the message are the excerpt and its caret. */
export const reasonOf = (error: SelectorError): string =>
  error.message.split('\n').slice(0, -2).join('\n');

/** For an error in the part of `text` that starts at `offset`: the same error, shown in all of it. */
export function shownIn(text: string, offset: number, error: unknown, label?: string): unknown {
  if (!(error instanceof SelectorError)) return error;
  const reason = label ? `${label}: ${reasonOf(error)}` : reasonOf(error);
  return new SelectorError(reason, text, offset + error.offset);
}

export function unknownName(
  what: string,
  name: string,
  known: readonly string[],
  advice: string,
): string {
  const similar = suggestion(name, known);
  const cure = similar ? `did you mean "${similar}"?` : advice;
  return `Unknown ${what} ${JSON.stringify(name)}; ${cure}`;
}

/** Changes only the text of the error, since callers catch it by its class or identity. */
function addLabel(error: Partial<Error> | null | undefined, label: string): void {
  const { message, stack } = error ?? {};
  // One error object may be thrown many times.
  if (typeof message !== 'string' || message.startsWith(label)) return;
  const set = (key: string, value: string): boolean =>
    Reflect.defineProperty(error!, key, { value, writable: true, configurable: true });
  set('message', label + message);
  if (message && typeof stack === 'string')
    set(
      'stack',
      stack.replace(message, () => label + message),
    );
}

export function callForField<T>(
  path: string,
  call: (argument: T) => unknown,
  argument: T,
): unknown {
  try {
    return call(argument);
  } catch (error) {
    addLabel(error as Error, `${labelOf(path)}: `);
    throw error;
  }
}
