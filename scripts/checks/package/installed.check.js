// The package as users get it, outside the checkout. Too slow for `npm test`: `npm run check:package`.

import assert from 'node:assert/strict';
import { mkdtempSync, readdirSync, renameSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, before, describe, it } from 'node:test';
import { pathToFileURL } from 'node:url';
import { ROOT } from '../../build/layout.js';
import { checkTypes, installProject, pack, run, tool } from './project.js';

const NO_EVAL = '--disallow-code-generation-from-strings';
const RELEASES = readdirSync(new URL('consumer/types/releases', import.meta.url)).map(
  (file) => `releases/${file}`,
);

const scratch = mkdtempSync(join(tmpdir(), 'joyquery-'));
after(() => rmSync(scratch, { recursive: true }));

function itServesAConsumer(project) {
  const node = (...args) => run(project(), process.execPath, ...args);
  const bin = (name, ...args) => run(project(), join('node_modules/.bin', name), ...args);

  it('answers through import and require, with one state', () => {
    assert.equal(node('shared-state.js'), 'shared');
  });

  it('reads markup and evaluates XPath, by import and by require, without eval', () => {
    assert.equal(node(NO_EVAL, 'read-app.js'), 'read');
    assert.equal(node(NO_EVAL, '--no-experimental-require-module', 'read-app.cjs'), 'read');
  });

  it('runs joyquery-extract, on several cores and with XPath', () => {
    const options = ['--jobs', '2', '-f', 'cell=./td', 'page.html', 'page.html'];
    const record = '{"file":"page.html","cell":"one"}';
    assert.equal(bin('joyquery-extract', 'tr:has(.clue)', ...options), `${record}\n${record}`);
  });

  it('runs joyquery, which shares its state with a module of functions', () => {
    assert.equal(bin('joyquery', '--text', 'td.clue parent::tr', 'page.html'), 'one');
    const options = ['--functions', './functions.js', '--text'];
    assert.equal(bin('joyquery', ...options, 'td:not(:clue)', 'page.html'), 'two');
  });

  it('runs joyquery-compile, and its module without eval', () => {
    bin('joyquery-compile', 'rows=td.clue parent::tr', '-o', 'precompiled.js');
    assert.equal(node(NO_EVAL, 'precompiled-app.js'), 'a');
  });

  it('runs the esbuild plugin, and its bundle without eval', () => {
    node('inline-app.js');
    assert.equal(node(NO_EVAL, 'inlined.js'), 'a');
  });

  it('loads the plugins by require', () => {
    assert.equal(node('-p', "typeof require('joyquery/inline').webpack().apply"), 'function');
  });
}

function itLoadsInJest(project) {
  // The second are the conditions of Jest's jsdom environment.
  for (const customExportConditions of [['node'], ['browser']]) {
    it(`loads in CommonJS Jest, for ${customExportConditions[0]}`, () => {
      const config = {
        testMatch: ['**/*.spec.cjs'],
        testEnvironmentOptions: { customExportConditions },
        transform: {},
      };
      run(project(), tool('jest'), '--config', JSON.stringify(config));
    });
  }
}

function itBundles(project) {
  for (const [bundler, entry] of [
    ['esbuild', 'read-app.js'],
    ['esbuild', 'read-app.cjs'],
    ['vite', 'read-app.js'],
    ['webpack', 'read-app.js'],
    ['webpack', 'read-app.cjs'],
  ]) {
    it(`reads markup and evaluates XPath in ${bundler}'s bundle of ${entry}`, () => {
      run(project(), process.execPath, 'bundle-app.js', bundler, entry);
      // Away from node_modules, so that the bundle must hold all that it needs.
      const folder = mkdtempSync(join(scratch, 'bundle-'));
      renameSync(join(project(), 'out'), folder);
      assert.equal(run(folder, process.execPath, 'bundled.cjs'), 'read');
    });
  }
}

function itHasTypes(project) {
  for (const type of ['module', 'commonjs']) {
    it(`has types that need neither the DOM's nor Node's, in ${type} files`, () => {
      return checkTypes(project(), type, ['bare.ts', 'required.cts'], { lib: ['es2022'] });
    });

    it(`has types that follow each host and fit each release's program, in ${type} files`, () => {
      const hosts = ['dom.ts', 'linkedom.ts', 'happy-dom.ts', 'xmldom.ts', 'domhandler.ts'];
      // The hosts' own declarations do not all pass a strict check.
      const files = [...hosts, 'extract.ts', 'read.ts', 'xpath.ts', 'inline.ts', ...RELEASES];
      return checkTypes(project(), type, files, { skipLibCheck: true, types: ['node'] });
    });
  }
}

describe('from npm pack', () => {
  let tarball, project;
  before(() => {
    tarball = pack(scratch);
    project = installProject(join(scratch, 'tarball'), tarball);
  });

  it('passes publint', () => void run(scratch, tool('publint'), '--strict', tarball));
  it('passes arethetypeswrong', () => void run(scratch, tool('attw'), tarball));
  itServesAConsumer(() => project);
  itLoadsInJest(() => project);
  itBundles(() => project);
  itHasTypes(() => project);
});

describe('from a git URL, at the last commit', () => {
  let project;
  before(() => {
    project = installProject(join(scratch, 'git'), `git+${pathToFileURL(join(ROOT, '.git'))}`);
  });

  itServesAConsumer(() => project);
});
