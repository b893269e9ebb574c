// `joyquery/register` leaves alone the versions of css-select that the stand-ins do not offer.

import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { realpathSync } from 'node:fs';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { newerNode } from '../../../packages/test-kit/newer-node.js';
import { ROOT } from '../../build/layout.js';
import { bringUpToDate } from '../../build/steps.js';
import { installVersions } from '../versions/versions.js';

const REGISTER = ['--require', join(ROOT, 'dist/node/register.cjs')];
const TOOLS = join(ROOT, 'scripts/checks/runners/stand-ins/old-tools.js');

await bringUpToDate(['node']);
installVersions();

// Node 22.15 brought other hooks.
for (const node of new Set([process.execPath, newerNode ?? process.execPath])) {
  function run(args, options) {
    const result = spawnSync(node, args, { cwd: ROOT, encoding: 'utf8', ...options });
    assert.equal(result.status, 0, result.stderr);
    return result;
  }

  describe(`on Node ${run(['--version']).stdout.trim()}`, () => {
    it('old cheerio and svgo give the same output, by require and by import', () => {
      const expected = JSON.parse(run([TOOLS, 'require']).stdout);
      assert.deepEqual(expected['old-cheerio-0.22'], ['b', 0, true]);
      assert.match(expected['old-svgo-1'], /fill="red"/);
      for (const loader of ['require', 'import']) {
        assert.deepEqual(JSON.parse(run([...REGISTER, TOOLS, loader]).stdout), expected);
      }
    });

    it('the importer decides which version is meant, and NODE_DEBUG tells', () => {
      const source = "console.log(Object.keys(await import('css-select')).includes('aliases'))";
      const importFrom = (cwd) =>
        run([...REGISTER, '--input-type=module', '--eval', source], {
          cwd,
          env: { ...process.env, NODE_DEBUG: 'joyquery' },
        });
      const svgo1 = join(ROOT, 'scripts/checks/versions/libraries/node_modules/old-svgo-1');
      const old = importFrom(realpathSync(svgo1));
      assert.equal(old.stdout, 'false\n');
      assert.match(old.stderr, /left alone css-select 2\./);
      assert.match(importFrom(ROOT).stderr, /replaced css-select 7\./);
    });
  });
}
