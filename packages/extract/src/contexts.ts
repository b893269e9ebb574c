import type { Context } from '@joyquery/core';

export function contextsOf(context: Context): object[] {
  context ??= globalThis.document as Document | undefined;
  if (!context) throw new TypeError('There is no global document: pass a context');
  return [context];
}
