import { runs } from '../../../test-kit/arbitraries.js';
import { inTier, TIERS } from '../../../test-kit/tiers.js';
import { compare } from './differential.js';

/** The trees are shared out among the tiers. */
export function expectAgreement(libraries, subject, trees) {
  const tiers = Object.keys(TIERS);
  const { numRuns, seed } = runs(trees / tiers.length);
  tiers.forEach((tier, place) => {
    const settings = { numRuns, seed: tiers.length * seed + place };
    const report = inTier(tier, () => compare(libraries, subject, settings));
    expect(report.differences.slice(0, 3)).toEqual([]);
    expect(report.found / report.total).toBeGreaterThan(0.08);
    expect(report.thrown / report.total).toBeGreaterThan(0.04);
  });
}
