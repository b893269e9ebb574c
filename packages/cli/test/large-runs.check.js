// What shows only in long runs: memory, pipes that are slow or never end, and progress.

import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { setTimeout as sleep } from 'node:timers/promises';
import { gzipSync } from 'node:zlib';
import { expect } from 'expect';
import { commandFile, createFolder, printed } from './kit/folder.js';

const ITEMS = 300_000;
const ITEM = '<item><title>A title of some length</title><x:price>19</x:price></item>\n';
const FEED = `<rss xmlns:x="urn:x">${ITEM.repeat(ITEMS)}</rss>`;
const PAGES = 200;
const PAGE = `<p>${'x'.repeat(200_000)}`;

const { shell, path, read } = createFolder({
  'feed.xml': FEED,
  'feed.xml.gz': gzipSync(FEED),
  'cut.xml': FEED.slice(0, -'</item>\n</rss>'.length),
  'small.xml': '<rss><item/></rss>',
  'searched.log': '',
  'log.mjs': `import { appendFileSync } from 'node:fs';
    export const logged = () => (appendFileSync('searched.log', '.'), true);`,
  ...Object.fromEntries(Array.from({ length: PAGES }, (_, page) => [`pages/${page}.html`, PAGE])),
});

/** Too small for the tree of the feed, so a run that passes under it has streamed. */
const SMALL_HEAP = 'export NODE_OPTIONS=--max-old-space-size=40;';

test('the tree of the feed does not fit the small heap', () => {
  const { stdout, stderr } = shell(`${SMALL_HEAP} joyquery -c item:last feed.xml small.xml`);
  expect(stdout).toBe('small.xml:1\n');
  expect(stderr).toMatch(/^joyquery: feed.xml: needs more memory/);
});

for (const command of [
  'joyquery -c item feed.xml',
  'joyquery -t title feed.xml.gz | wc -l',
  'cat feed.xml.gz | joyquery "//item[x:price > 9]/title/text()" | wc -l',
  'joyquery-extract item -f "p=x|price | number" < feed.xml | grep -c 19',
]) {
  test(`${command} streams`, () => {
    const { stdout, ...rest } = shell(`${SMALL_HEAP} ${command}`);
    expect({ ...rest, stdout: stdout.trim() }).toEqual(printed(String(ITEMS)));
  });
}

test('the note is given while streaming', () => {
  const { stderr } = shell(`${SMALL_HEAP} joyquery-extract item -f p=price feed.xml > /dev/null`);
  expect(stderr).toMatch(/^[^\n]*the field "p"; feed.xml: <price> occurs only under a prefix.*\n$/);
});

test('a file cut short gives its complete records as valid JSON, and then the error', () => {
  const { status, stdout, stderr } = shell('joyquery-extract --format json item cut.xml');
  expect(JSON.parse(stdout)).toHaveLength(ITEMS - 1);
  expect(stderr).toMatch(new RegExp(`^joyquery-extract: cut.xml:${ITEMS}:\\d+: `));
  expect(status).toBe(2);
});

for (const command of ['joyquery -1t a', 'joyquery -t a:first', 'joyquery -t a | head -n 1']) {
  test(`${command} ends, though its input does not`, () => {
    expect(shell(`(echo '<rss>'; yes '<a>b</a>') 2> /dev/null | ${command}`)).toEqual(
      printed('b\n'),
    );
  });
}

test('a match is printed as soon as it has come, and --first does not wait for more', async () => {
  const child = spawn(process.execPath, [commandFile('joyquery'), '-1t', 'a'], { timeout: 20_000 });
  child.stdin.write('<?xml version="1.0" encoding="UTF-8"?><rss><a>b</a><a>');
  const [output, [code]] = await Promise.all([child.stdout.toArray(), once(child, 'exit')]);
  expect({ output: output.join(''), code }).toEqual({ output: 'b\n', code: 0 });
});

test('a consumer that does not read holds the threads back', async () => {
  const args = ['--functions', 'log.mjs', '--jobs', '2', '-t', 'p:logged', 'pages'];
  const child = spawn(process.execPath, [commandFile('joyquery'), ...args], { cwd: path('.') });
  const searched = () => read('searched.log').length;
  for (let before = -1; searched() === 0 || searched() > before; await sleep(1000)) {
    before = searched();
  }
  const whileWaiting = searched();
  const output = (await child.stdout.toArray()).join('');
  expect(whileWaiting).toBeLessThan(PAGES / 3);
  expect(output.split('\n')).toHaveLength(PAGES + 1);
});

const hasScript = process.platform === 'linux' && spawnSync('script', ['-V']).status === 0;

test('a long run shows its progress, but only on a terminal', { skip: !hasScript }, () => {
  const slowly = `(echo '<rss><a/>'; sleep 3; echo '</rss>') | joyquery -c a small.xml -`;
  const onTerminal = (command) => shell(`script -qc "${command}" /dev/null`).stdout;
  expect(onTerminal(`${slowly} > counts`)).toMatch(
    /^(\r\x1b\[Kjoyquery: 1 of 2 files, 0 MB)+\r\x1b\[K$/,
  );
  expect(readFileSync(path('counts'), 'utf8')).toBe('small.xml:0\n(standard input):1\n');
  expect(onTerminal(slowly)).not.toContain('MB');
  expect(shell(slowly).stderr).toBe('');
});
