// Projects outside the checkout, each with the packed joyquery and one test runner.

import { cpSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../../build/layout.js';
import { start } from '../package/project.js';

const PROGRAMS = [
  '@testing-library/dom@10.4.2',
  '@testing-library/user-event@14.6.15',
  'jquery@3.8.0',
];

export const RUNNERS = {
  'Jest 29': ['jest@29.7.0', 'jest-environment-jsdom@29.7.0'],
  'Jest 30': ['jest@30.5.2', 'jest-environment-jsdom@30.5.2'],
  Vitest: ['vitest@4.1.12', 'jsdom@29.1.1', 'happy-dom@21.0.4'],
  'Vitest with jsdom 31': ['vitest@4.1.12', 'jsdom@31.3.0'],
};

export async function installRunner(folder, runner, tarball) {
  const project = join(folder, runner.replaceAll(' ', '-'));
  mkdirSync(project);
  cpSync(join(ROOT, 'scripts/checks/runners/suite'), project, { recursive: true });
  writeFileSync(join(project, 'package.json'), JSON.stringify({ private: true }));
  const flags = ['--no-audit', '--no-fund', '--prefer-offline', '--ignore-scripts'];
  await start(project, 'npm', 'install', ...flags, tarball, ...PROGRAMS, ...RUNNERS[runner]);
  return project;
}

/** Runs Jest or Vitest, whose reports have one form, and gives the number of tests that passed. */
export async function countPassed(project, node, ...nodeArguments) {
  await start(project, node, ...nodeArguments, '--outputFile', 'report.json');
  return JSON.parse(readFileSync(join(project, 'report.json'), 'utf8')).numPassedTests;
}
