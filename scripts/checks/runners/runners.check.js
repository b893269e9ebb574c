// The drop-in entry points in real test runners, from the packed package: `npm run check:runners`.

import assert from 'node:assert/strict';
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, before, describe, it } from 'node:test';
import { ROOT } from '../../build/layout.js';
import { newerNode, NO_NEWER_NODE } from '../../../packages/test-kit/newer-node.js';
import { checkTypes, installProject, pack, start } from '../package/project.js';
import { countPassed, installRunner } from './projects.js';

const SETUP = { setupFiles: ['joyquery/setup'] };
/** In suite/checks.cjs. */
const CHECKS = 6;

const scratch = mkdtempSync(join(tmpdir(), 'joyquery-'));
after(() => rmSync(scratch, { recursive: true }));
const tarball = pack(scratch);

function describeJest(runner) {
  describe(runner, { concurrency: 1 }, () => {
    let project;
    before(async () => (project = await installRunner(scratch, runner, tarball)));

    function jest(nodeFlags, pattern, ...flags) {
      const config = { ...SETUP, testEnvironment: 'jsdom', testMatch: [pattern], transform: {} };
      const command = ['node_modules/jest/bin/jest.js', '--runInBand', '--json', ...flags];
      const args = [...nodeFlags, ...command, '--config', JSON.stringify(config)];
      return countPassed(project, process.execPath, ...args);
    }

    it('runs CommonJS tests', async () => {
      assert.equal(await jest([], '**/*.spec.cjs'), CHECKS + 2);
    });

    it('runs ES modules', async () => {
      assert.equal(await jest(['--experimental-vm-modules'], '**/*.spec.mjs'), CHECKS);
    });

    it("lets go of a test file's window", async () => {
      assert.equal(await jest([], '**/lazy.spec.cjs', '--detectLeaks'), 1);
    });
  });
}

function describeVitest(runner, environments, node) {
  describe(runner, { concurrency: 1, skip: !node && NO_NEWER_NODE }, () => {
    let project;
    before(async () => (project = await installRunner(scratch, runner, tarball)));

    for (const environment of environments) {
      for (const pool of ['forks', 'vmThreads']) {
        it(`runs with ${environment}, in ${pool}`, async () => {
          const test = { ...SETUP, environment, pool, globals: true, include: ['*.spec.mjs'] };
          writeFileSync(
            join(project, 'vitest.config.mjs'),
            `export default ${JSON.stringify({ test })};`,
          );
          const command = ['node_modules/vitest/vitest.mjs', 'run', '--reporter', 'json'];
          assert.equal(await countPassed(project, node, ...command), CHECKS);
        });
      }
    }
  });
}

function describeTools() {
  describe('build tools', { concurrency: 1 }, () => {
    let project;
    before(() => {
      project = installProject(join(scratch, 'tools'), tarball);
      cpSync(join(ROOT, 'packages/inline/test/kit/bundle.js'), join(project, 'bundle.js'));
    });
    const node = (...args) => start(project, process.execPath, ...args);

    for (const type of ['module', 'commonjs']) {
      it(`finds the types in ${type} files`, () =>
        checkTypes(project, type, ['install.ts'], { skipLibCheck: true, types: ['node'] }));
    }

    for (const bundler of ['esbuild', 'vite', 'webpack']) {
      it(`keeps the effects of setup and register in ${bundler}`, async () => {
        const builds = { setup: { entry: 'setup-app.js' }, register: { entry: 'register-app.js' } };
        const results = JSON.parse(await node('bundle.js', bundler, JSON.stringify(builds)));
        assert.deepEqual([results.setup.error, results.register.error], [undefined, undefined]);
        const flags = ['--disallow-code-generation-from-strings', '--import', './global-window.js'];
        assert.match(await node(...flags, `out/${bundler}/setup.cjs`), /Expected standard CSS/);
        assert.match(
          readFileSync(join(project, `out/${bundler}/register.cjs`), 'utf8'),
          /cheerio-select/,
        );
      });
    }
  });
}

describe('the packed package', { concurrency: 2 }, () => {
  describeJest('Jest 29');
  describeJest('Jest 30');
  describeVitest('Vitest', ['jsdom', 'happy-dom'], process.execPath);
  describeVitest('Vitest with jsdom 31', ['jsdom'], newerNode);
  describeTools();
});
