// Runs the examples of docs/precompiling.md.

import { afterAll, expect, test } from '@jest/globals';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../../test-kit/paths.js';
import { inline } from './kit/inline.js';
import { createProject, NO_EVAL, PARSER_MARK } from './kit/project.js';

const page = readFileSync(join(ROOT, 'docs/precompiling.md'), 'utf8');
const blocks = [...page.matchAll(/(?:`([\w./]+)`:\n\n)?```(\w+)\n(.*?)```/gs)].map(
  ([, file, language, text]) => ({ file, language, text }),
);
const files = Object.fromEntries(
  blocks.filter(({ file }) => file).map(({ file, text }) => [file, text]),
);
const [commands, calls, ...others] = blocks.filter(({ file }) => !file);

const project = createProject(
  {
    ...files,
    'index.html': '<script type="module" src="/src/main.js"></script>',
  },
  afterAll,
);

test('has no example that goes untested', () => {
  expect(Object.keys(files)).toEqual([
    'selectors.json',
    'rows.js',
    'src/main.js',
    'vite.config.js',
  ]);
  expect(others).toEqual([]);
});

test('the module of selectors', () => {
  for (const line of commands.text.trim().split('\n')) project.shell(line);
  const [, printed] = /\); \/\/ (.*)/.exec(files['rows.js']);
  expect(project.node(NO_EVAL, 'rows.js')).toBe(`${printed}\n`);
});

test('the Vite build', () => {
  project.node('node_modules/vite/bin/vite.js', 'build');
  const bundle = project.read(`dist/${/assets\/.*\.js/.exec(project.read('dist/index.html'))}`);
  expect(bundle).not.toContain(PARSER_MARK);
  const script = `import { parseHTML } from 'linkedom';
    globalThis.document = parseHTML('<table><tr><td class="clue"></td></tr></table>').document;
    // Vite's own preamble looks for this.
    globalThis.MutationObserver = class { observe() {} };
    { ${bundle} }
    console.log(document.querySelector('tr').className);`;
  expect(project.node(NO_EVAL, '--input-type=module', '-e', script)).toBe('has-clue\n');
});

test('the calls that are inlined and those that are left alone', async () => {
  const lines = (await inline(calls.text)).text
    .split('\n')
    .filter((line) => line.includes('; // '));
  expect(lines.length).toBeGreaterThan(0);
  for (const line of lines)
    expect(line).toMatch(line.startsWith('_joyquery.') ? /inlined$/ : /left alone$/);
});
