// Runs every `console` block of the manual: `$ ` starts a command, and the rest is what it prints.

import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../../test-kit/paths.js';
import { createFolder } from './kit/folder.js';

const PROMPT = '$ ';
const read = (page) => readFileSync(join(ROOT, page), 'utf8').replaceAll('\r\n', '\n');
const quoted = (text) => `'${text.replaceAll("'", "'\\''")}'`;

/** Echoes each command before running it, so that the output is the block itself. Keeps `$?`. */
function scriptOf(block) {
  const steps = block
    .split('\n')
    .filter((line) => line.startsWith(PROMPT))
    .flatMap((line) => [
      `status=$?; printf '%s\\n' ${quoted(line)}; (exit $status)`,
      line
        .slice(PROMPT.length)
        .replaceAll('npm start --silent --', 'joyquery')
        .replaceAll('npx joyquery', 'joyquery'),
    ]);
  return ['exec 2>&1', ...steps].join('\n');
}

const pages = [
  ...readdirSync(ROOT).filter((name) => name === 'README.md'),
  ...readdirSync(join(ROOT, 'docs')).map((name) => `docs/${name}`),
].filter((name) => name.endsWith('.md'));

describe.each(pages)('%s', (page) => {
  // A block may use the files that an earlier one on its page wrote.
  const { shell } = createFolder();
  for (const [, indent, text] of read(page).matchAll(/^( *)```console\n([^]*?)^\1```/gm)) {
    const block = text.replace(new RegExp(`^${indent}`, 'gm'), '');
    test(block.split('\n')[0], () => {
      expect(shell(scriptOf(block)).stdout).toBe(block);
    });
  }
});

test.each(['joyquery', 'joyquery-compile', 'joyquery-extract'])(
  'docs/commands.md has every flag of %s',
  (command) => {
    const flags = createFolder()
      .shell(`${command} --help`)
      .stdout.match(/--[a-z-]+/g);
    const section = read('docs/commands.md')
      .split(/^## /m)
      .filter((text) => text.startsWith(`${command}\n`) || text.startsWith('Shared flags\n'));
    expect(section.join().match(/--[a-z-]+/g)).toEqual(expect.arrayContaining(flags));
  },
);
