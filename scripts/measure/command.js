// Time and peak memory of the joyquery command: node scripts/measure/command.js [MEGABYTES...]

import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { DIST } from '../build/layout.js';
import { markdownTable } from '../lib/table.js';

const COMMAND = join(DIST, 'node/joyquery.mjs');
const SELECTOR = 'td.clue parent::tr';
const RUNS = 3;

/** Loaded into the command, to hand over what the system says that it used. */
const REPORTER = `data:text/javascript,
  import { writeSync } from 'node:fs';
  import { isMainThread } from 'node:worker_threads';
  if (isMainThread) process.on('exit', () => writeSync(3, JSON.stringify(process.resourceUsage())));`;

const row = (number) =>
  `<tr id="row-${number}"><td class="${number % 10 ? 'plain' : 'clue'}">${number}</td>` +
  `<td><a href="/cases/${number}">A case</a> that was <em>closed</em> long ago &amp; forgotten</td></tr>\n`;

function writePage(path, megabytes) {
  let page = '<!DOCTYPE html><html><body><table>\n';
  for (let number = 0; page.length < megabytes * 2 ** 20; number++) page += row(number);
  writeFileSync(path, `${page}</table></body></html>`);
}

function measure(path) {
  const start = performance.now();
  const args = ['--import', REPORTER, COMMAND, SELECTOR, path];
  const { status, output } = spawnSync(process.execPath, args, {
    stdio: ['ignore', 'ignore', 'inherit', 'pipe'],
  });
  if (status !== 0) throw new Error('The command failed. Has `npm run build` been run?');
  const { userCPUTime, systemCPUTime, maxRSS } = JSON.parse(output[3]);
  const seconds = (performance.now() - start) / 1000;
  return { seconds, cpu: (userCPUTime + systemCPUTime) / 1e6, memory: maxRSS / 1024 };
}

const sizes = process.argv.length > 2 ? process.argv.slice(2).map(Number) : [0.01, 5, 50];
const folder = mkdtempSync(join(tmpdir(), 'joyquery-measure-'));
try {
  const rows = [['File', 'Time', 'CPU time', 'Peak memory']];
  for (const syntax of ['HTML', 'XML']) {
    for (const megabytes of sizes) {
      const path = join(folder, `page.${syntax}`);
      writePage(path, megabytes);
      const runs = Array.from({ length: RUNS }, () => measure(path));
      const [{ seconds, cpu, memory }] = runs.sort((one, other) => one.seconds - other.seconds);
      const times = [seconds, cpu].map((time) => `${time.toFixed(2)} s`);
      rows.push([`${syntax}, ${megabytes} MB`, ...times, `${memory.toFixed(0)} MB`]);
    }
  }
  console.log(markdownTable(rows));
} finally {
  rmSync(folder, { recursive: true });
}
