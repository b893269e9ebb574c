import type { Program } from '@joyquery/core';

/**
 * Closures cost next to nothing to make. Generated code runs faster, but `new Function` costs more
 * than most searches of a small tree.
 */
export type Tier = 'closures' | 'generated';

interface Tiering {
  firstTier: Tier;
  /** How many tests, for each selector of a list, cost about as much as generating its code. */
  hotTests: number;
  /** Hears of each entry that is emitted, so that a test can tell which tier ran. */
  onEmit: ((tier: Tier, program: Program) => void) | undefined;
}

/** Only tests change these. */
export const tiering: Tiering = { firstTier: 'closures', hotTests: 8000, onEmit: undefined };
