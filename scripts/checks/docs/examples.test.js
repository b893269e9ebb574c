// Runs the manual's JavaScript and TypeScript examples against the built package, and follows its links.
//
// A block that imports nothing continues the first block of its page. What a `console.log`
// prints is in a comment at the end of its line, or in the comment lines right below it.

import { execFile } from 'node:child_process';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { promisify } from 'node:util';
import { transformSync } from 'esbuild';
import { ROOT } from '../../build/layout.js';

const FENCED = /^```(\w*)\n(.*?)^```$/gms;
const LOGGED = /console\.log\(.*;(?: \/\/ (.*)|((?:\n *\/\/ .*)*))$/gm;
const MOCK_FETCH = './scripts/checks/docs/mock-fetch.js';
/** Its examples need a bundler, and have a test of their own. */
const TESTED_ELSEWHERE = 'docs/precompiling.md';

const pages = [
  'README.md',
  ...readdirSync(join(ROOT, 'docs'))
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];

const read = (page) => readFileSync(join(ROOT, page), 'utf8');
const proseOf = (page) => read(page).replace(FENCED, '');

function examplesOf(page) {
  const text = read(page);
  const blocks = [...text.matchAll(FENCED)].filter(
    ([, language, code]) =>
      language === 'js' || (language === 'ts' && code.includes('console.log')),
  );
  return blocks.map(({ 1: language, 2: code, index }) => ({
    language,
    place: `${page}:${text.slice(0, index).split('\n').length}`,
    source: /^import /m.test(code) ? code : `${blocks[0][2]}\n${code}`,
  }));
}

function shownOutput(source) {
  return [...source.matchAll(LOGGED)]
    .map(([, beside, below]) => `${beside ?? below.replace(/^ *\/\/ /gm, '').slice(1)}\n`)
    .join('');
}

/** In the root, `joyquery` resolves to the built package through its own `exports`. */
function run(source) {
  const args = ['--import', MOCK_FETCH, '--input-type=module', '--eval', source];
  return promisify(execFile)(process.execPath, args, {
    cwd: ROOT,
    env: { ...process.env, FORCE_COLOR: '0' },
    timeout: 30_000,
  });
}

/** The anchors that GitHub gives to a page's headings. */
function anchorsOf(page) {
  return [...proseOf(page).matchAll(/^#+ (.*)$/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\p{N}_ -]/gu, '')
      .replaceAll(' ', '-'),
  );
}

function resolves(page, link) {
  const [file, anchor] = link.split('#');
  const target = file ? join(dirname(page), file) : page;
  return existsSync(join(ROOT, target)) && (!anchor || anchorsOf(target).includes(anchor));
}

const examples = pages.filter((page) => page !== TESTED_ELSEWHERE).flatMap(examplesOf);

test.concurrent.each(examples)('the example at $place prints what it shows', async (example) => {
  const { language, source } = example;
  const code = language === 'ts' ? transformSync(source, { loader: 'ts' }).code : source;
  const { stdout, stderr } = await run(code);
  expect({ stdout, stderr }).toEqual({ stdout: shownOutput(source), stderr: '' });
});

test.each(pages)('the relative links of %s resolve', (page) => {
  const links = [...proseOf(page).matchAll(/\]\((?![a-z]+:)([^)\s]+)\)/g)].map(([, link]) => link);
  expect(links.filter((link) => !resolves(page, link))).toEqual([]);
});
