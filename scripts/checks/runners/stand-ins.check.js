// Unmodified tools on the stand-ins for css-select and cheerio-select, from the built package.

import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { buildSync } from 'esbuild';
import { ROOT } from '../../build/layout.js';
import { bringUpToDate } from '../../build/steps.js';
import { run, tool } from '../package/project.js';

const FOLDER = join(ROOT, 'scripts/checks/runners/stand-ins');
const STAND_IN = /dist.node.(css|cheerio)-select\.cjs/;

await bringUpToDate(['node', 'esm', 'types']);

function node(args, input) {
  const options = { cwd: ROOT, input, encoding: 'utf8', maxBuffer: Infinity, timeout: 120_000 };
  const { status, stdout, stderr } = spawnSync(process.execPath, args, options);
  assert.equal(status, 0, stderr);
  return stdout.trim();
}

const runTools = (loader, ...flags) =>
  JSON.parse(node([...flags, join(FOLDER, 'tools.cjs'), loader]));

const PRELOADS = {
  import: [['--import'], ['--disallow-code-generation-from-strings', '--require']],
  require: [['--import']],
};

for (const [loader, preloads] of Object.entries(PRELOADS)) {
  describe(`tools loaded by ${loader}`, () => {
    let expected;
    for (const flags of preloads) {
      it(`give the same output under ${flags.join(' ')} joyquery/register`, () => {
        expected ??= runTools(loader);
        const actual = runTools(loader, ...flags, 'joyquery/register');
        for (const [name, { output, engine }] of Object.entries(expected)) {
          assert.deepEqual(actual[name].output, output, name);
          if (engine === undefined) continue;
          assert.doesNotMatch(engine, STAND_IN);
          assert.match(actual[name].engine, STAND_IN);
        }
      });
    }
  });
}

it('redirects the two names and no other, in workers too', () => {
  const check = `(async () => {
    const { equal, notEqual } = require('node:assert');
    for (const name of ['css-select', 'cheerio-select']) {
      equal(require(name), require('joyquery/' + name));
      equal(require.resolve(name), require.resolve('joyquery/' + name));
      equal(await import(name), await import('joyquery/' + name));
    }
    equal((await import('css-select')).default, require('css-select').selectAll);
    notEqual(require('css-select-6').selectAll, require('css-select').selectAll);
    console.log('checked');
  })()`;
  const inWorker = `new (require('node:worker_threads').Worker)(${JSON.stringify(check)}, { eval: true })`;
  const output = node(['--require', 'joyquery/register', '--eval', `${check}; ${inWorker}`]);
  assert.equal(output, 'checked\nchecked');
});

it("takes Jest's mapping", (context) => {
  // Jest looks the package up from cheerio's folder, where a project would have it in reach.
  const packages = mkdtempSync(join(tmpdir(), 'joyquery-'));
  context.after(() => rmSync(packages, { recursive: true }));
  symlinkSync(ROOT, join(packages, 'joyquery'));
  const moduleNameMapper = { '^(css|cheerio)-select$': 'joyquery/$1-select' };
  const config = { rootDir: FOLDER, testMatch: ['**/*.spec.cjs'], transform: {}, moduleNameMapper };
  run(ROOT, tool('jest'), '--config', JSON.stringify(config), '--modulePaths', packages);
});

it("takes a bundler's alias", () => {
  const contents =
    "import { load } from 'cheerio/slim'; console.log(load('<p>a</p>')('p:first').text())";
  const { outputFiles, metafile } = buildSync({
    stdin: { contents, resolveDir: ROOT },
    absWorkingDir: ROOT,
    alias: { 'css-select': 'joyquery/css-select', 'cheerio-select': 'joyquery/cheerio-select' },
    bundle: true,
    logLevel: 'error',
    metafile: true,
    write: false,
  });
  const selectModules = Object.keys(metafile.inputs).filter((file) => file.includes('-select'));
  assert.deepEqual(selectModules, ['dist/esm/cheerio-select.js']);
  assert.equal(node(['-'], outputFiles[0].text), 'a');
});

it("has types that fit domhandler's and an adapter's own", () => {
  const flags = '--ignoreConfig --noEmit --strict --skipLibCheck --module nodenext'.split(' ');
  run(ROOT, tool('tsc'), ...flags, join(FOLDER, 'types.ts'));
});
