import { tiering } from '@joyquery/runtime/engine';

/** The work after which code is generated. At the switch, that is within a few queries. */
export const TIERS = { closures: Infinity, generated: 0, 'the switch': 6 };

/** Selectors that `run` compiles stay in the tier. Those already in a cache keep theirs. */
export function inTier(name, run) {
  const { hotWork } = tiering;
  tiering.hotWork = TIERS[name];
  try {
    return run();
  } finally {
    tiering.hotWork = hotWork;
  }
}
