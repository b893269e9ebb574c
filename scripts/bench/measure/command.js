// Time and peak memory of the joyquery command: node scripts/bench/measure/command.js [MEGABYTES...]

import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { DIST } from '../../build/layout.js';
import { markdownTable } from '../../../packages/test-kit/table.js';
import { measureProcess } from './process.js';

const COMMAND = join(DIST, 'node/joyquery.mjs');
const SELECTOR = 'td.clue parent::tr';
const RUNS = 3;

const row = (number) =>
  `<tr id="row-${number}"><td class="${number % 10 ? 'plain' : 'clue'}">${number}</td>` +
  `<td><a href="/cases/${number}">A case</a> that was <em>closed</em> long ago &amp; forgotten</td></tr>\n`;

function writePage(path, megabytes) {
  let page = '<!DOCTYPE html><html><body><table>\n';
  for (let number = 0; page.length < megabytes * 2 ** 20; number++) page += row(number);
  writeFileSync(path, `${page}</table></body></html>`);
}

const sizes = process.argv.length > 2 ? process.argv.slice(2).map(Number) : [0.01, 5, 50];
const folder = mkdtempSync(join(tmpdir(), 'joyquery-measure-'));
try {
  const rows = [['File', 'Time', 'CPU time', 'Peak memory']];
  for (const syntax of ['HTML', 'XML']) {
    for (const megabytes of sizes) {
      const path = join(folder, `page.${syntax}`);
      writePage(path, megabytes);
      const runs = Array.from({ length: RUNS }, () => measureProcess([COMMAND, SELECTOR, path]));
      const [{ seconds, cpu, memory }] = runs.sort((one, other) => one.seconds - other.seconds);
      const times = [seconds, cpu].map((time) => `${time.toFixed(2)} s`);
      rows.push([`${syntax}, ${megabytes} MB`, ...times, `${memory.toFixed(0)} MB`]);
    }
  }
  console.log(markdownTable(rows));
} finally {
  rmSync(folder, { recursive: true });
}
