import type { Meter } from '@joyquery/codegen';
import type { Linkable } from '@joyquery/core';

/** How many tests, for each selector of a list, cost about as much as generating its code. */
export const tiering = { hotWork: 8000 };

/** A walk is the same in every tier, so each element that it passes counts for only this much. */
const VISIT_WORK = 1 / 32;
const CLOSURE_BYTES = 300;

/** Counts a selector's work, which decides its tier, and its size, for the cache that holds it. */
export class Metered implements Meter {
  linked: Linkable['linked'] = undefined;
  /** Told of the bytes that each tier adds. */
  owner: { grow(bytes: number): void } | undefined = undefined;

  /** `budget` is the work left before code is generated. */
  constructor(public budget: number) {}

  countTest(): void {
    this.budget--;
  }

  countClosure(): void {
    this.owner?.grow(CLOSURE_BYTES);
  }

  /** Passes on what a search has found. */
  countVisits<T>(found: T, { visited }: { visited: number }): T {
    this.budget -= Math.floor(visited * VISIT_WORK);
    return found;
  }
}

/**
 * About the bytes that a parsed selector holds. Each sign in its text starts a node or two, and texts
 * to seek are compiled to a pattern.
 */
export function parsedSizeOf(selector: string): number {
  const signs = selector.match(/[^\w-]/g)?.length ?? 0;
  return 600 + 200 * signs + (/contains/i.test(selector) ? 32 : 6) * selector.length;
}
