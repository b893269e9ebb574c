import { tiering } from '@joyquery/runtime/engine';
import { runs } from '../../../test-kit/arbitraries.js';
import { compare } from './differential.js';

/** Half of the trees are searched by closures, and half by generated code. */
export function expectAgreement(libraries, subject, trees) {
  const { hotWork } = tiering;
  const { numRuns, seed } = runs(trees / 2);
  try {
    for (const [half, work] of [Infinity, 0].entries()) {
      tiering.hotWork = work;
      const report = compare(libraries, subject, { numRuns, seed: 2 * seed + half });
      expect(report.differences.slice(0, 3)).toEqual([]);
      expect(report.found / report.total).toBeGreaterThan(0.08);
      expect(report.thrown / report.total).toBeGreaterThan(0.04);
    }
  } finally {
    tiering.hotWork = hotWork;
  }
}
