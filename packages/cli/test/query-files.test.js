// Several files, pipes and sizes.

import { existsSync, truncateSync } from 'node:fs';
import { createFolder, failed, printed } from './kit/folder.js';

const DEPTH = 100_000;
const { query, shell, path } = createFolder({
  'a.html': '<p id=one>1<p>2',
  'b.html': '<p id=three>3',
  'none.html': '<div>',
  'broken.xml': '<p>',
  'long.html': '<p>some text'.repeat(30_000),
  'dense.html': '<p>x'.repeat(1_000_000),
  'deep.html': '<div>'.repeat(DEPTH),
  'deep.xml': '<div>'.repeat(DEPTH) + '</div>'.repeat(DEPTH),
  'huge.html': '',
});
truncateSync(path('huge.html'), 256 * 2 ** 20 + 1);

describe('with several files, results carry the name', () => {
  test.each([
    [['-1'], 'a.html:<p id="one">1</p>\nb.html:<p id="three">3</p>\n'],
    [['--text'], 'a.html:1\na.html:2\nb.html:3\n'],
    [['--attr', 'id'], 'a.html:one\nb.html:three\n'],
    [['--count'], 'a.html:2\nb.html:1\nnone.html:0\n'],
  ])('%j', (flags, output) => {
    expect(query([...flags, 'p', 'a.html', 'b.html', 'none.html'])).toEqual(printed(output));
  });

  test('- is standard input', () => {
    expect(query(['-t', 'p', '-', 'b.html'], { input: '<p>0' })).toEqual(
      printed('(standard input):0\nb.html:3\n'),
    );
  });
});

test('unreadable files are reported, and the rest are searched into one JSON array', () => {
  const files = ['missing.html', 'a.html', 'broken.xml', 'none.html', 'b.html'];
  const { status, stdout, stderr } = query(['--json', 'p', ...files]);
  expect(JSON.parse(stdout).map(({ file, text }) => file + text)).toEqual([
    'a.html1',
    'a.html2',
    'b.html3',
  ]);
  expect(stderr.split('\n')).toEqual([
    'joyquery: missing.html: no such file or directory',
    expect.stringMatching(/^joyquery: broken.xml:1:\d: .*\bp\b/),
    '',
  ]);
  expect(status).toBe(2);
});

describe('pipes', () => {
  // The XML parser is loaded after the pipe is opened, and has a dependency behind a symbolic link.
  test.each(['', '/dev/stdin'])('XML comes through a pipe named %j', (name) => {
    expect(shell(`cat examples/feed.xml | joyquery -c entry ${name}`)).toEqual(printed('2\n'));
  });

  test("one command reads the rows in another's output", () => {
    expect(shell("joyquery 'td.clue parent::tr' examples/page.html | joyquery -t td")).toEqual(
      printed('Kitchen\nCrumbs\nLibrary\nA sticky bookmark\n'),
    );
  });

  test('a closed pipe ends the command quietly', () => {
    expect(shell('(joyquery p long.html; echo "exit $?" >&2) | head -n 1')).toEqual({
      status: 0,
      stdout: '<p>some text</p>\n',
      stderr: 'exit 0\n',
    });
  });

  test('a closed pipe does not hide an earlier error', () => {
    const { stderr } = shell('(joyquery p missing long.html; echo "exit $?" >&2) | head -n 1');
    expect(stderr).toBe('joyquery: missing: no such file or directory\nexit 2\n');
  });

  (existsSync('/dev/full') ? test : test.skip)('output that cannot be written is an error', () => {
    expect(shell('joyquery p a.html > /dev/full')).toEqual(failed(2, 'standard output: no space'));
  });
});

describe('sizes', () => {
  test.each([
    ['joyquery p huge.html', 'huge.html'],
    ['joyquery p < huge.html', '(standard input)'],
    ['cat huge.html | joyquery p', '(standard input)'],
  ])('%s is refused', (command, name) => {
    expect(shell(command)).toEqual(failed(2, `${name}: is past the limit of 256 MB\n`));
  });

  test('a tree may have any depth', () => {
    const { stdout } = query(['--first', '--json', 'div', 'deep.html', 'deep.xml']);
    const tags = JSON.parse(stdout).map(({ markup }) => markup.split('<div').length - 1);
    expect(tags).toEqual([DEPTH, DEPTH]);
  });

  // With so small a heap, these files count as large and are searched in a thread.
  const SMALL_HEAP = 'NODE_OPTIONS=--max-old-space-size=64';

  test('a large file gives all of its matches, with custom pseudo-classes too', () => {
    const command = "joyquery --functions examples/functions.mjs -t 'p:longer-than(1)' long.html";
    expect(shell(`${SMALL_HEAP} ${command}`)).toEqual(printed('some text\n'.repeat(30_000)));
  });

  test('a thread takes over at a large record, and repeats no output and no warning', () => {
    const texts = [...Array(20_000).keys(), 'x'.repeat(2_000_000), 'end'].map(String);
    const items = texts.map((text) => `<i>${text}</i>`).join('');
    const { query } = createFolder({
      'late.xml': `<r>&${items}&nbsp;</r>`,
      'watch.cjs': "process.on('worker', () => console.error('thread'));",
    });
    const env = { NODE_OPTIONS: '--max-old-space-size=64 --require ./watch.cjs' };
    const { stdout, stderr } = query(['--json', 'i', 'late.xml'], { env });
    expect(JSON.parse(stdout).map(({ text }) => text)).toEqual(texts);
    expect(stderr).toMatch(/^joyquery: warning: .*\nthread\njoyquery: warning: .*\n$/);
  });

  test('a file that fills the heap is reported, and the next is searched', () => {
    expect(shell(`${SMALL_HEAP} joyquery -c p dense.html a.html`)).toEqual({
      status: 2,
      stdout: 'a.html:2\n',
      stderr: expect.stringMatching(/^joyquery: dense.html: needs more memory.*\n$/),
    });
  });
});
