import { readFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';

const { paths } = JSON.parse(
  readFileSync(new URL('tsconfig.base.json', import.meta.url)),
).compilerOptions;

export default {
  // linkedom and happy-dom load in ESM mode only.
  extensionsToTreatAsEsm: ['.ts'],
  transform: { '\\.ts$': ['ts-jest', { useESM: true, tsconfig: 'tsconfig.base.json' }] },
  moduleNameMapper: Object.fromEntries(
    Object.entries(paths).map(([name, [file]]) => [`^${name}$`, `<rootDir>/${file}`]),
  ),
  testEnvironment: '<rootDir>/scripts/jest-environment.js',
  testMatch: ['<rootDir>/packages/*/test/**/*.test.js', '<rootDir>/scripts/**/*.test.js'],
  // Jest leaves one core free, which on two would mean no workers.
  maxWorkers: Math.max(2, availableParallelism() - 1),
  testTimeout: 60_000,
};
