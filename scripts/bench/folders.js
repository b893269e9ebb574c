// A folder of pages against a cheerio script: node scripts/bench/folders.js [RUNS] [PAGES_FOLDER]

import * as fs from 'node:fs';
import { availableParallelism, tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { markdownTable } from '../../packages/test-kit/table.js';
import { DIST, ROOT } from '../build/layout.js';
import { measureProcess } from './measure/process.js';
import { mapValues, median } from './timing.js';

const PAGE_COUNT = 300;
/** A short run is noisy, and cheap to repeat. */
const SHORT_RUN_FACTOR = 5;

const SHARED_PAGES = join(ROOT, '../shared/pages');
const EXAMPLES = join(ROOT, 'examples');

const COMMAND = [join(DIST, 'node/joyquery.mjs'), '--attr', 'href', 'a'];
const CHEERIO_SCRIPT = [join(ROOT, 'scripts/bench/measure/links-with-cheerio.js')];

/** Fills `folder` with the pages of `source`, repeated as often as it takes. Gives the megabytes. */
function copyPages(source, folder) {
  const names = fs.readdirSync(source).filter((name) => name.endsWith('.html'));
  if (names.length === 0) throw new Error(`${source} holds no .html file`);
  fs.mkdirSync(folder);
  let bytes = 0;
  for (let number = 0; number < PAGE_COUNT; number++) {
    const copy = join(folder, `${String(number).padStart(3, '0')}.html`);
    fs.copyFileSync(join(source, names[number % names.length]), copy);
    bytes += fs.statSync(copy).size;
  }
  return bytes / 2 ** 20;
}

/** The time and memory of each program in fresh processes, which take turns. */
function timePrograms(programs, input, runs, outputPath) {
  const samples = mapValues(programs, () => []);
  const outputs = new Set();
  for (let run = 0; run < runs; run++) {
    for (const [name, args] of Object.entries(programs)) {
      const output = fs.openSync(outputPath, 'w');
      samples[name].push(measureProcess([...args, input], output));
      fs.closeSync(output);
      outputs.add(fs.readFileSync(outputPath, 'utf8'));
    }
  }
  if (outputs.size > 1) throw new Error('The programs print different links');
  return mapValues(samples, (results) => ({
    seconds: median(results.map(({ seconds }) => seconds)),
    memory: median(results.map(({ memory }) => memory)),
  }));
}

function comparison(task, ours, theirs) {
  const cell = ({ seconds, memory }) => `${seconds.toFixed(2)} s, ${memory.toFixed(0)} MB`;
  return [task, cell(ours), cell(theirs), `${(theirs.seconds / ours.seconds).toFixed(1)}×`];
}

/** A Markdown table of medians. `pages` is a folder of HTML files. */
export async function measureFolders({ runs, pages }) {
  const source = pages ?? (fs.existsSync(SHARED_PAGES) ? SHARED_PAGES : EXAMPLES);
  const scratch = fs.mkdtempSync(join(tmpdir(), 'joyquery-folders-'));
  try {
    const [folder, output] = [join(scratch, 'pages'), join(scratch, 'output')];
    const megabytes = copyPages(source, folder);
    const programs = { joyquery: COMMAND, cheerio: CHEERIO_SCRIPT };
    const many = timePrograms(
      { ...programs, oneJob: [...COMMAND, '--jobs', '1'] },
      folder,
      runs,
      output,
    );
    const small = join(EXAMPLES, 'page.html');
    const one = timePrograms(programs, small, SHORT_RUN_FACTOR * runs, output);
    const task = `Links from ${PAGE_COUNT} pages, ${megabytes.toFixed(0)} MB`;
    return markdownTable([
      ['Task, whole process', 'joyquery', 'cheerio', 'cheerio ÷ joyquery'],
      comparison(`${task}, on ${availableParallelism()} cores`, many.joyquery, many.cheerio),
      comparison(`${task}, \`--jobs 1\``, many.oneJob, many.cheerio),
      comparison('Links from one small page', one.joyquery, one.cheerio),
    ]);
  } finally {
    fs.rmSync(scratch, { recursive: true });
  }
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const [runs = 3, pages] = process.argv.slice(2);
  console.log(await measureFolders({ runs: Number(runs), pages }));
}
