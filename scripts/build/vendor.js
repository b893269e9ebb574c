// The libraries that are copied into dist/node, each with the licences of all that it holds.

import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { bundle, inputsOf } from './bundle.js';
import { ROOT } from './layout.js';
import { VENDORED_FILES } from './node-files.js';

const PACKAGE_FOLDER = /.*node_modules\/(@[^/]+\/)?[^/]+/;

function licenceOf(folder) {
  const read = (name) => readFileSync(join(ROOT, folder, name), 'utf8');
  const { name, version } = JSON.parse(read('package.json'));
  const file = readdirSync(join(ROOT, folder)).find((file) => /^licen[cs]e/i.test(file));
  return `/*! ${name} ${version}\n\n${read(file).replaceAll('*/', '* /')}*/`;
}

async function vendored([file, specifier]) {
  const folders = new Set((await inputsOf(specifier)).map((path) => PACKAGE_FOLDER.exec(path)[0]));
  return bundle('node', {
    stdin: { contents: `export * as library from '${specifier}';`, resolveDir: ROOT },
    entryNames: file,
    packages: 'bundle',
    format: 'cjs',
    platform: 'node',
    outExtension: { '.js': '.cjs' },
    banner: { js: [...folders].map(licenceOf).join('\n') },
    footer: { js: 'module.exports = { ...module.exports.library };' },
  });
}

export const buildVendored = async () =>
  Object.assign({}, ...(await Promise.all(Object.entries(VENDORED_FILES).map(vendored))));
