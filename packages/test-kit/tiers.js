import { deepStrictEqual } from 'node:assert';
import { clearCaches, liveProgram, tiering } from '@joyquery/runtime/engine';
import { compiledSelector } from '@joyquery/support';

/** At the switch, a selector moves from closures to generated code within a few queries. */
export const TIERS = {
  closures: { firstTier: 'closures', hotTests: Infinity, runs: ['closures'] },
  generated: { firstTier: 'generated', runs: ['generated'] },
  'the switch': { firstTier: 'closures', hotTests: 20, runs: ['closures', 'generated'] },
};

/** Runs `run` with empty caches. Throws unless its selectors ran in that tier, and in no other. */
export function inTier(name, run) {
  const { runs, ...settings } = TIERS[name];
  const usual = { ...tiering };
  const ran = new Set();
  clearCaches();
  Object.assign(tiering, settings, { onEmit: (tier) => ran.add(tier) });
  try {
    const result = run();
    deepStrictEqual([...ran].sort(), runs, `Expected to run in ${name}, but ran in [${[...ran]}]`);
    return result;
  } finally {
    Object.assign(tiering, usual);
    clearCaches();
  }
}

/** As `compile`, which always starts with generated code, but in the tier that `inTier` has set. */
export function compileInTier(selector, options = {}) {
  return compiledSelector(
    liveProgram(selector, { ...options, defaultDialect: 'joyquery' }),
    options,
  );
}
