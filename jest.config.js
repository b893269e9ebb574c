import { readFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';

const { paths } = JSON.parse(
  readFileSync(new URL('tsconfig.base.json', import.meta.url)),
).compilerOptions;

/** `npm run check:slow` runs these, and `npm test` the rest: huge inputs, growth and long fuzzing. */
export const SLOW_TESTS = [
  'packages/cli/test/query-files.test.js',
  'packages/codegen/test/fuzz.test.js',
  'packages/indexer/test/index.test.js',
  'packages/runtime/test/chromium.test.js',
  'packages/support/test/growth.test.js',
  'scripts/checks/extremes/extremes.test.js',
];

export default {
  // linkedom and happy-dom load in ESM mode only.
  extensionsToTreatAsEsm: ['.ts'],
  transform: { '\\.ts$': ['ts-jest', { useESM: true, tsconfig: 'tsconfig.base.json' }] },
  moduleNameMapper: Object.fromEntries(
    Object.entries(paths).map(([name, [file]]) => [`^${name}$`, `<rootDir>/${file}`]),
  ),
  testEnvironment: '<rootDir>/scripts/jest-environment.js',
  testMatch: ['<rootDir>/packages/*/test/**/*.test.js', '<rootDir>/scripts/**/*.test.js'],
  testPathIgnorePatterns: ['/node_modules/', ...(process.env.SLOW_TESTS ? [] : SLOW_TESTS)],
  // Jest leaves one core free, which on two would mean no workers.
  maxWorkers: Math.max(2, availableParallelism() - 1),
  testTimeout: 60_000,
};
