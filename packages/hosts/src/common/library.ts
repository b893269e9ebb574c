import type { Host } from '@joyquery/core';

/** A tuned host, fitted to one loaded copy of its library: each copy has its own symbols. */
export interface Library {
  /** The host for a node of this copy, else `null`. */
  hostOf(node: object): Host<unknown> | null;
}

/** Checks the private structure behind a document, without changing it. `null` if it is not so. */
export type Probe = (document: Document) => Library | null;

/** Gives `undefined` unless every description names an own symbol of `owner`. */
export function symbolsOf(owner: object, ...descriptions: string[]): symbol[] | undefined {
  const own = new Map<string | undefined, symbol>();
  for (const symbol of Object.getOwnPropertySymbols(owner)) own.set(symbol.description, symbol);
  const found = descriptions.map((wanted) => own.get(wanted));
  return found.includes(undefined) ? undefined : (found as symbol[]);
}

/** The own symbol of `owner` that has any of these descriptions. */
export function symbolOf(owner: object, ...descriptions: string[]): symbol | undefined {
  const own = Object.getOwnPropertySymbols(owner);
  return own.find(({ description }) => descriptions.includes(description!));
}
