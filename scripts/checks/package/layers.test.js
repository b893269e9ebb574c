// A program pays only for the layers that it uses, in a bundle and in Node.

import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from '@jest/globals';
import { build } from 'esbuild';
import { source } from '../../../packages/test-kit/bundle-program.js';
import { DIST, ROOT } from '../../build/layout.js';

const LAYERS = ['parser', 'extract', 'xpath', 'reader'];

/** The build heads each piece of a file in dist with the path of its source. */
function layersIn(files) {
  const code = files.map((file) => readFileSync(file, 'utf8')).join('');
  return LAYERS.filter((name) => code.includes(`\n// packages/${name}/src/`));
}

async function layersBundledFor(program, platform) {
  const options = { absWorkingDir: ROOT, bundle: true, format: 'esm', write: false, platform };
  const { metafile } = await build({ ...source(program), ...options, metafile: true });
  const used = Object.entries(Object.values(metafile.outputs)[0].inputs).filter(
    ([file, { bytesInOutput }]) => file.startsWith('dist/') && bytesInOutput > 0,
  );
  return layersIn(used.map(([file]) => join(ROOT, file)));
}

describe.each(['browser', 'node'])('bundled for %s', (platform) => {
  test.each([
    ["export * from 'joyquery/support'", []],
    [
      "export { closest, compile, index, joyquery, matches, selectAll, selectOne } from 'joyquery'",
      ['parser'],
    ],
    // A field may be XPath.
    ["export * from 'joyquery'", ['parser', 'extract', 'xpath']],
    ["export * from 'joyquery/xpath'", ['parser', 'xpath']],
    ["export * from 'joyquery/read'", LAYERS],
  ])('%s holds %j', async (program, layers) => {
    expect(await layersBundledFor(program, platform)).toEqual(layers);
  });
});

test('the browser build holds no server host and no index', () => {
  const holdsThem = (build) =>
    readdirSync(join(DIST, build)).some((file) =>
      /^\/\/ packages\/(hosts\/src\/jsdom|indexer)\//m.test(
        readFileSync(join(DIST, build, file), 'utf8'),
      ),
    );
  expect([holdsThem('esm'), holdsThem('browser')]).toEqual([true, false]);
});

describe('in Node', () => {
  const WINDOW = "const window = require('linkedom').parseHTML('<p>'), { document } = window";
  const INSTALLED = `${WINDOW}; require('joyquery/install').install(window)`;

  test.each([
    ["require('joyquery/support')", []],
    [`${WINDOW}; require('joyquery').extract({ a: 'p' }, document)`, ['parser', 'extract']],
    [
      `${WINDOW}; require('joyquery').extract({ a: '//p' }, document)`,
      ['parser', 'extract', 'xpath'],
    ],
    [`${INSTALLED}; document.querySelector('p')`, ['parser']],
    [`${INSTALLED}; document.evaluate('//p', document)`, ['parser', 'xpath']],
    ["require('joyquery/read').selectFrom('a', '<a/>').next()", ['parser', 'extract', 'reader']],
  ])('%s loads %j', (program, layers) => {
    const report =
      "process.on('exit', () => console.log(JSON.stringify(Object.keys(require.cache))))";
    const output = execFileSync(process.execPath, ['-e', `${program}; ${report}`], { cwd: ROOT });
    const inDist = JSON.parse(output).filter((file) => file.startsWith(DIST));
    expect(layersIn(inDist)).toEqual(layers);
  });
});
