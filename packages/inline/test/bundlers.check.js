// The plugins in the real bundlers.

import { after, before, describe, test } from 'node:test';
import { expect } from 'expect';
import { createProject, NO_EVAL, PARSER_MARK } from './kit/project.js';

const FILES = {
  'page.cjs': `globalThis.page = require('linkedom').parseHTML(
    '<table><tr id=r1><td id=c1 class=clue>a</td></tr><tr id=r2><td id=c2>b</td></tr></table>',
  ).document;`,
  'src/main.js': `#!/usr/bin/env node
'use strict';
import './functions.js?setup';
import { early } from './cycle.js';
import jq, * as ns from 'joyquery';
import { rows } from './rows.ts';
import { view } from './view.tsx';

export function hoisted() {
  return ns.selectOne('td:last-child', page).id;
}
const ids = (elements) => [...elements].map(({ id }) => id);
const shadowed = ((jq) => jq('not a selector ['))((text) => text.length);
const custom = ids(jq('td:holds(b)', page));
console.log(JSON.stringify({ early, rows: ids(rows), view, shadowed, custom }));`,
  'src/functions.js': `import { joyquery } from 'joyquery';
joyquery.FUNCTIONS = { 'holds.raw_argument': true, holds(text) { return this.node.textContent === text; } };`,
  'src/cycle.js': `import { hoisted } from './main.js'; export const early = hoisted();`,
  'src/rows.ts': `import { compile, type CompiledSelector } from 'joyquery';
const clueRows: CompiledSelector = compile(\`td.clue parent::tr\` as const);
export const rows = clueRows.all(page);`,
  'src/view.tsx': `/** @jsxRuntime classic @jsx h */
import { closest, matches, selectAll } from 'joyquery';
const h = (_: string, props: object) => props;
const [cell] = selectAll<Document>('tr:has(.clue) > td', page);
export const view = <a row={closest('tr', cell).id} first={matches(':first-child', cell)} />;`,
  'src/common.cjs': `const { selectAll } = require('joyquery');
console.log(selectAll('td parent::tr', page).length);`,
  'src/throws.ts': `import { selectAll } from 'joyquery';
interface Erased {
  lines: true;
}
if (globalThis.page) selectAll('td', page); throw new Error('here');`,
  'src/throws.js': `import {
  selectAll,
} from 'joyquery';
console.log();
if (globalThis.page) selectAll('td', page); throw new Error('here');`,
  'src/bad.ts': `import { selectAll } from 'joyquery';\ntype Erased = 1;\n\nselectAll('td > > a');`,
  'src/dynamic.js': `import { joyquery, selectAll } from 'joyquery';
joyquery.FUNCTIONS.any_cell = () => true;
const custom = [':any-cell'].join();
console.log(selectAll('td' + custom, page).length, joyquery('td:has(td)', page).get().length);`,
  'src/raw.js': `import text from './dynamic.js?raw'; console.log(text);`,
};

const project = createProject(FILES, after);

const EXPECTED = {
  early: 'c1',
  rows: ['r1'],
  view: { row: 'r1', first: true },
  shadowed: 16,
  custom: ['c2'],
};

function testBundler(bundler) {
  const readsCommonJs = bundler !== 'rollup';
  const importsText = bundler === 'vite' || bundler === 'webpack';
  const read = (name) => project.read(`out/${bundler}/${name}.cjs`);
  const run = (name, ...flags) =>
    project.node(...flags, '-r', './page.cjs', `out/${bundler}/${name}.cjs`);
  let results;

  before(() => {
    results = project.bundle(bundler, {
      live: { entry: 'src/main.js' },
      inlined: { entry: 'src/main.js', options: { strict: true } },
      ts: { entry: 'src/throws.ts', options: {} },
      js: { entry: 'src/throws.js', options: {} },
      bad: { entry: 'src/bad.ts', options: {}, sourcemap: false },
      mixed: { entry: 'src/dynamic.js', options: {} },
      strict: { entry: 'src/dynamic.js', options: { strict: true } },
      excluded: { entry: 'src/bad.ts', options: { exclude: '**/bad.ts' } },
      notIncluded: { entry: 'src/bad.ts', options: { include: ['src/*.js'] } },
      ...(importsText && { raw: { entry: 'src/raw.js', options: {} } }),
      ...(readsCommonJs && { common: { entry: 'src/common.cjs', options: { strict: true } } }),
    });
  });

  test('gives the same answers without the compiler', () => {
    expect(results.inlined).toEqual({ warnings: [] });
    expect(JSON.parse(run('inlined', NO_EVAL))).toEqual(EXPECTED);
    expect(read('inlined')).not.toContain(PARSER_MARK);
    expect(read('inlined')).not.toMatch(/\bFunction\(/);

    expect(JSON.parse(run('live'))).toEqual(EXPECTED);
    expect(read('live')).toContain(PARSER_MARK);
  });

  if (readsCommonJs) {
    test('inlines CommonJS', () => {
      expect(run('common', NO_EVAL)).toBe('2\n');
      expect(read('common')).not.toContain(PARSER_MARK);
    });
  }

  if (importsText) {
    test('leaves a script that is imported as text', () => {
      expect(project.node(`out/${bundler}/raw.cjs`)).toBe(`${project.read('src/dynamic.js')}\n`);
    });
  }

  test('maps a stack trace to the source', () => {
    for (const language of ['ts', 'js']) {
      const crash = () => project.node('--enable-source-maps', `out/${bundler}/${language}.cjs`);
      // At `throw`, `new` or `Error`, as the bundler sees fit.
      expect(crash).toThrow(new RegExp(`src/throws\\.${language}:5:(45|51|55)\\b`));
    }
  });

  test('fails on a bad selector, with its place', () => {
    // esbuild prints the place itself, and counts columns from 0.
    expect(results.bad.error).toContain(`bad.ts:4:${bundler === 'esbuild' ? 16 : 17}: `);
    expect(results.bad.error).toMatch(/td > > a\n +\^/);
  });

  test('lets inlined and live calls share functions, and passes on a warning once', () => {
    expect(run('mixed')).toBe('2 2\n');
    expect(results.mixed.warnings).toEqual([
      expect.stringMatching(/dynamic\.js:4:61: .*:has\(\* td\)/),
    ]);
  });

  test('strict fails on a dynamic selector', () => {
    expect(results.strict.error).toMatch(/dynamic\.js:4:2[23]: .*not a static string/);
  });

  test('obeys include and exclude', () => {
    expect([results.excluded, results.notIncluded]).toEqual([{ warnings: [] }, { warnings: [] }]);
  });
}

for (const bundler of ['vite', 'rollup', 'esbuild', 'webpack']) {
  describe(bundler, () => testBundler(bundler));
}
