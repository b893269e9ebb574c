// Records against cheerio, and their growth: node scripts/bench/records.js [RUNS]

import { deepStrictEqual } from 'node:assert';
import { closeSync, mkdtempSync, openSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { DIST, ROOT } from '../build/layout.js';
import { markdownTable } from '../../packages/test-kit/table.js';
import { measureProcess } from './measure/process.js';
import { mapValues, median, race } from './timing.js';

const CARDS = 2000;
const TABLE_MEGABYTES = 20;

const EXTRACT = join(DIST, 'node/joyquery-extract.mjs');
const COMMAND = [EXTRACT, '--table', '--format', 'csv', 'table'];
const CHEERIO_SCRIPT = [join(ROOT, 'scripts/bench/measure/table-with-cheerio.js')];

/** Both libraries take this form. */
const SHAPE = {
  cards: [
    {
      selector: '.card',
      value: {
        name: 'h3',
        price: '.price',
        url: { selector: 'a', value: 'href' },
        summary: 'p.summary',
        tags: ['.tag'],
      },
    },
  ],
};

const card = (number) => `<div class="card"><img src="/images/${number}.png" alt="">
  <h3><a href="/products/${number}">Product ${number}</a></h3><span class="price">${number}.99</span>
  <p class="summary">Made of <b>oak</b>, and built to last.</p>
  <ul><li class="tag">new</li><li class="tag">size ${number % 7}</li></ul></div>\n`;

const row = (number) =>
  `<tr><td>${number}</td><td><a href="/films/${number}">Film ${number}</a></td>` +
  `<td class="year">${1950 + (number % 70)}</td><td>A day repeats, <i>again</i> &amp; again</td></tr>\n`;

function tablePage(megabytes) {
  let page = '<!DOCTYPE html><table><tr><th>Number<th>Film<th>Year<th>Plot</tr>\n';
  for (let number = 0; page.length < megabytes * 2 ** 20; number++) page += row(number);
  return `${page}</table>`;
}

/** The milliseconds that each library's `extract` takes on one cheerio tree. */
async function timeExtract(count, runs) {
  const [{ load }, { extract }] = await Promise.all([import('cheerio'), import('joyquery')]);
  const $ = load(Array.from({ length: count }, (_, number) => card(number)).join(''));
  const tasks = { joyquery: () => extract(SHAPE, $), cheerio: () => $.extract(SHAPE) };
  deepStrictEqual(tasks.joyquery(), tasks.cheerio());
  return race(tasks, { least: 5 * runs });
}

const pairs = (count) =>
  `<h2>Terms</h2><dl>${'<dt>a</dt><dd>b</dd>'.repeat(count)}<dd class="note">c</dd></dl>`;

/** Jobs whose records could repeat each other's work: a size, its input, and the command's arguments. */
const GROWTH = {
  '`~ dd.note` from each `dt`': [30_000, pairs, ['dt', '-f', 'note=~ dd.note']],
  '`preceding::h2:limit(1)` from each `dt`': [
    30_000,
    pairs,
    ['dt', '-f', 'heading=preceding::h2:limit(1)'],
  ],
  'Nested tables': [5000, (count) => '<table><tr><td>'.repeat(count), ['--table', 'table']],
};

/** The seconds of the whole command on a tenth of the input, and on all of it. */
function timeGrowth([size, inputOf, args], runs, folder) {
  const [page, printed] = ['growth.html', 'growth.jsonl'].map((name) => join(folder, name));
  return [size / 10, size].map((count) => {
    writeFileSync(page, inputOf(count));
    const samples = Array.from({ length: runs }, () => {
      const output = openSync(printed, 'w');
      const { seconds } = measureProcess([EXTRACT, ...args, page], output);
      closeSync(output);
      return seconds;
    });
    const records = readFileSync(printed, 'utf8').trimEnd().split('\n');
    deepStrictEqual([records.length, records.at(-1).includes('null')], [count, false]);
    return median(samples);
  });
}

function growthTable(runs, folder) {
  const rows = Object.entries(GROWTH).map(([task, job]) => {
    const [tenth, whole] = timeGrowth(job, runs, folder);
    const times = [tenth, whole].map((seconds) => `${seconds.toFixed(2)} s`);
    return [task, job[0].toLocaleString('en'), ...times, `${(whole / tenth).toFixed(1)}×`];
  });
  return markdownTable([['Whole process', 'Records', 'A tenth', 'All', 'All ÷ a tenth'], ...rows]);
}

/** The time and memory of each program in fresh processes, which take turns. */
function timePrograms(programs, megabytes, runs, folder) {
  const page = join(folder, 'table.html');
  writeFileSync(page, tablePage(megabytes));
  const samples = mapValues(programs, () => []);
  for (let run = 0; run < runs; run++) {
    for (const [name, args] of Object.entries(programs)) {
      const output = openSync(join(folder, name), 'w');
      samples[name].push(measureProcess([...args, page], output));
      closeSync(output);
    }
  }
  const outputs = Object.keys(programs).map((name) => readFileSync(join(folder, name), 'utf8'));
  if (new Set(outputs).size > 1) throw new Error('The programs print different tables');
  return mapValues(samples, (results) => ({
    seconds: median(results.map(({ seconds }) => seconds)),
    memory: median(results.map(({ memory }) => memory)),
  }));
}

function comparison(task, ours, theirs, unit, digits) {
  const [own, peer] = [ours, theirs].map((figure) => `${figure.toFixed(digits)} ${unit}`);
  return [task, own, peer, `${(theirs / ours).toFixed(1)}×`];
}

/** Markdown tables of medians. */
export async function measureRecords({ runs }) {
  const folder = mkdtempSync(join(tmpdir(), 'joyquery-records-'));
  try {
    const programs = { joyquery: COMMAND, cheerio: CHEERIO_SCRIPT };
    const rows = [['Task', 'joyquery', 'cheerio', 'cheerio ÷ joyquery']];
    for (const megabytes of [TABLE_MEGABYTES / 10, TABLE_MEGABYTES]) {
      const { joyquery, cheerio } = timePrograms(programs, megabytes, runs, folder);
      const task = `A ${megabytes} MB table to CSV`;
      rows.push(comparison(`${task}, whole process`, joyquery.seconds, cheerio.seconds, 's', 2));
      rows.push(comparison(`${task}, peak memory`, joyquery.memory, cheerio.memory, 'MB', 0));
    }
    for (const count of [CARDS / 10, CARDS]) {
      const { joyquery, cheerio } = await timeExtract(count, runs);
      const task = `\`extract\`, five fields of ${count.toLocaleString('en')} records`;
      rows.push(comparison(task, joyquery, cheerio, 'ms', 1));
    }
    return `${markdownTable(rows)}\n\n${growthTable(runs, folder)}`;
  } finally {
    rmSync(folder, { recursive: true });
  }
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  console.log(await measureRecords({ runs: Number(process.argv[2] ?? 3) }));
}
