// Directories, and several files at once.

import { mkdirSync, symlinkSync } from 'node:fs';
import { describe, test } from 'node:test';
import { gzipSync } from 'node:zlib';
import { expect } from 'expect';
import { createFolder, printed } from './kit/folder.js';

const NUMBERS = Array.from({ length: 30 }, (_, number) => String(number).padStart(2, '0'));

/** Every fifth file is slow to search, every seventh is flawed, and every eleventh is cut short. */
function numberedFile(name, number) {
  const filler = '<b/>'.repeat(number % 5 === 0 ? 5000 : 0);
  const flaw = number % 7 === 0 ? '<b>&</b>' : '';
  return [`many/${name}.xml`, `<r>${filler}${flaw}<p>${name}</p>${number % 11 ? '</r>' : ''}`];
}

const { query, extract, shell, path } = createFolder({
  'site/b.HTML': '<p>b',
  'site/a/z.xml.gz': gzipSync('<r><p>z</p></r>'),
  'site/c.htm': '<p>c',
  'site/notes.txt': '<p>not markup',
  'one/only.html': '<p>only',
  ...Object.fromEntries(NUMBERS.map(numberedFile)),
  ...Object.fromEntries(NUMBERS.slice(0, 6).map((name) => [`six/${name}.html`, `<p>${name}`])),
  'functions.mjs': `import { isMainThread } from 'node:worker_threads';
    let calls = 0;
    export const third = () => ++calls === 3;
    export const in_thread = () => !isMainThread;
    export function survives() {
      if (['01', '02', '04'].includes(this.node.textContent)) process.exit(7);
      return true;
    }`,
});
symlinkSync('..', path('site/a/circle'));
symlinkSync('../one/only.html', path('site/link.html'));
mkdirSync(path('empty'));

describe('a directory', () => {
  test('stands for the HTML and XML files below it, in order of name', () => {
    expect(query(['-t', 'p', 'site/'])).toEqual(
      printed('site/a/z.xml.gz:z\nsite/b.HTML:b\nsite/c.htm:c\nsite/link.html:only\n'),
    );
  });

  test('names its file even if there is one', () => {
    expect(extract(['p', 'one'])).toEqual(printed('{"file":"one/only.html","text":"only"}\n'));
  });

  test('with no such file gets a warning', () => {
    expect(query(['p', 'empty'])).toEqual({
      status: 1,
      stdout: '',
      stderr: expect.stringContaining('warning: empty: holds no HTML or XML file'),
    });
  });
});

describe('--jobs', () => {
  const FUNCTIONS = ['--functions', 'functions.mjs'];

  test('keeps the order of output and messages', () => {
    const run = (jobs, selector) =>
      shell(
        `printf '<p>in' | joyquery ${FUNCTIONS.join(' ')} --jobs ${jobs} -j '${selector}' ` +
          'many missing - site 2>&1',
      );
    const alone = run(1, 'p');
    expect(alone.stdout.match(/"text":"\w+"/g)).toHaveLength(NUMBERS.length + 5);
    expect(alone.stdout.match(/joyquery: /g)).toHaveLength(5 + 3 + 1);
    expect(run(3, 'p:in-thread')).toEqual(alone);
  });

  test('is 1 with --functions, whose module keeps its state from file to file', () => {
    expect(query([...FUNCTIONS, '-t', 'p:third', 'six'])).toEqual(printed('six/02.html:02\n'));
  });

  test("loses no other file's output when a thread fails", () => {
    const lost = (name) =>
      `joyquery: six/${name}.html: the thread that searched it exited with code 7\n`;
    expect(query([...FUNCTIONS, '--jobs', '2', '-t', 'p:survives', 'six'])).toEqual({
      status: 2,
      stdout: 'six/00.html:00\nsix/03.html:03\nsix/05.html:05\n',
      stderr: ['01', '02', '04'].map(lost).join(''),
    });
  });

  test('takes a whole number', () => {
    expect(query(['--jobs', '0', 'p', 'six'])).toEqual({
      status: 2,
      stdout: '',
      stderr: expect.stringContaining('--jobs takes a whole number'),
    });
  });
});
