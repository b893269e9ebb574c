// Runs the fixtures of every format, in a program that has the package installed.

import { readdirSync, readFileSync } from 'node:fs';
import { build } from 'esbuild';
import { launchChromium } from '../../../test-kit/chromium.js';
import { createFolder } from './folder.js';

const FIXTURES = new URL('../fixtures/', import.meta.url);
const HOSTS = new URL('../../../test-kit/hosts.js', import.meta.url);

function readFormat(name) {
  const folder = new URL(`${name}/`, FIXTURES);
  const files = Object.fromEntries(
    readdirSync(folder).map((file) => [file, readFileSync(new URL(file, folder), 'utf8')]),
  );
  const version = Number(name.slice('format-'.length));
  return { name, version, files, expected: JSON.parse(files['expected.json']) };
}

export const FORMATS = readdirSync(FIXTURES)
  .filter((name) => name.startsWith('format-'))
  .map(readFormat)
  .sort((a, b) => a.version - b.version);

function callFor({ name, files }) {
  const pages = Object.entries(files).filter(([file]) => file.endsWith('.html'));
  return `'${name}': runFormat(parse, {
    pages: ${JSON.stringify(Object.fromEntries(pages))},
    stored: await import('./${name}/selectors.mjs'),
    compiledToday: await import('./${name}/today.mjs'),
    inlined: ${'inlined.mjs' in files ? `await import('./${name}/inlined.mjs')` : 'undefined'},
  })`;
}

const PROGRAM = `import { runFormat } from './run-format.mjs';
export const run = async (parse) => ({ ${FORMATS.map(callFor).join()} });`;

/** Loads each host once for all builds. Prints the results by build and host. */
const IN_NODE = `import { HOSTS } from ${JSON.stringify(HOSTS)};
const results = {};
for (const [build, hosts] of Object.entries(JSON.parse(process.argv[2]))) {
  const { run } = await import('./' + build + '.mjs');
  results[build] = {};
  for (const host of hosts) results[build][host] = await run(await HOSTS[host]());
}
const loaded = ['joyquery', 'joyquery/support'].map((name) => import.meta.resolve(name));
console.log(JSON.stringify({ results, loaded }));`;

const foldersOfDist = (paths) => [
  ...new Set(paths.flatMap((path) => /dist\/(\w+)\/[^/]+$/.exec(path)?.[1] ?? [])),
];

export function installFormats() {
  const folder = createFolder({
    'node.mjs': PROGRAM,
    'in-node.mjs': IN_NODE,
    'run-format.mjs': readFileSync(new URL('run-format.js', import.meta.url)),
  });

  beforeAll(() => {
    for (const { name, files, expected } of FORMATS) {
      for (const [file, text] of Object.entries(files)) folder.write(`${name}/${file}`, text);
      const paths = ['-i', `${name}/selectors.json`, '-o', `${name}/today.mjs`];
      expect(folder.compile(['--dialect', expected.dialect, ...paths]).status).toBe(0);
    }
  });

  /** A bundler is what takes the other two builds. Gives the files that went in. */
  async function bundle(file, options) {
    const { metafile } = await build({
      entryPoints: [folder.path('node.mjs')],
      outfile: folder.path(file),
      bundle: true,
      metafile: true,
      ...options,
    });
    return Object.keys(metafile.inputs);
  }

  async function runInNode(hostsByBuild) {
    const esm = await bundle('esm.mjs', { format: 'esm', platform: 'node' });
    const browser = await bundle('browser.mjs', { format: 'esm', platform: 'browser' });
    const { stdout, stderr } = folder.node(['in-node.mjs', JSON.stringify(hostsByBuild)]);
    expect(stderr).toBe('');
    const { results, loaded } = JSON.parse(stdout);
    return Object.fromEntries(
      Object.entries({ node: loaded, esm, browser }).map(([name, files]) => [
        name,
        { results: results[name], foldersOfDist: foldersOfDist(files) },
      ]),
    );
  }

  async function runInChromium() {
    const files = await bundle('script.js', { globalName: 'program', platform: 'browser' });
    const browser = await launchChromium();
    try {
      const page = await browser.newPage();
      await page.addScriptTag({ path: folder.path('script.js') });
      // A page's own document, since `:hidden` asks for its layout.
      const results = await page.evaluate(`program.run((markup) => {
        document.open();
        document.write(markup);
        document.close();
        return document;
      })`);
      return { results, foldersOfDist: foldersOfDist(files) };
    } finally {
      await browser.close();
    }
  }

  return { runInNode, runInChromium };
}
