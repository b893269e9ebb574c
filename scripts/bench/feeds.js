// Records from large XML files, in whole processes:
// node scripts/bench/feeds.js [RUNS [MEGABYTES [shapes|sizes|selectors]]]

import { strictEqual } from 'node:assert';
import { execFileSync, spawn } from 'node:child_process';
import { createHash } from 'node:crypto';
import { closeSync, createReadStream, createWriteStream, mkdtempSync } from 'node:fs';
import { openSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { fileURLToPath } from 'node:url';
import { createGzip } from 'node:zlib';
import { markdownTable } from '../../packages/test-kit/table.js';
import { DIST, ROOT } from '../build/layout.js';
import { SHAPES, writeShape } from './feeds/shapes.js';
import { measureProcess } from './measure/process.js';
import { mapValues, median } from './timing.js';

const QUERY = join(DIST, 'node/joyquery.mjs');
const EXTRACT = join(DIST, 'node/joyquery-extract.mjs');
const FILTER = 'item:has(> price:contains(9))';

const script = (name, { record, texts, attributes }) => [
  join(ROOT, 'scripts/bench/feeds', name),
  ...[record, texts.join(), attributes.join()],
];

const command = ({ record, texts, attributes }) => [
  EXTRACT,
  record,
  ...attributes.flatMap((name) => ['-f', `${name}=@${name}`]),
  ...texts.flatMap((name) => ['-f', `${name}=${name}`]),
];

/** The hash and the number of the lines of a file that `isWanted`. */
async function digestOf(path, isWanted = () => true) {
  const hash = createHash('sha1');
  let lines = 0;
  let rest = '';
  for await (const chunk of createReadStream(path, 'utf8')) {
    const complete = (rest + chunk).split('\n');
    rest = complete.pop();
    const wanted = complete.filter(isWanted);
    lines += wanted.length;
    hash.update(wanted.map((line) => `${line}\n`).join(''));
  }
  return { hash: hash.digest('hex'), lines };
}

/** The reading end of a pipe that `cat` fills. It has a name, since `spawnSync` takes no stream. */
function pipeFrom(path) {
  const pipe = `${path}.pipe`;
  execFileSync('mkfifo', [pipe]);
  spawn('sh', ['-c', 'exec cat "$0" > "$1"', path, pipe], { stdio: 'ignore' });
  const descriptor = openSync(pipe, 'r');
  rmSync(pipe);
  return descriptor;
}

/** Medians of jobs that take turns. Each prints to the file of its name in `folder`. */
function race(jobs, runs, folder) {
  const samples = mapValues(jobs, () => []);
  for (let run = 0; run < runs; run++) {
    for (const [name, { args, pipedFrom }] of Object.entries(jobs)) {
      const output = openSync(join(folder, name), 'w');
      const input = pipedFrom && pipeFrom(pipedFrom);
      samples[name].push(measureProcess(args, output, input));
      if (input) closeSync(input);
      closeSync(output);
    }
  }
  return mapValues(samples, (results) => ({
    seconds: median(results.map(({ seconds }) => seconds)),
    memory: median(results.map(({ memory }) => memory)),
  }));
}

async function expectSameOutput(names, folder) {
  const digests = await Promise.all(names.map((name) => digestOf(join(folder, name))));
  if (digests[0].lines === 0 || new Set(digests.map(({ hash }) => hash)).size > 1) {
    throw new Error(`${names.join(', ')} do not print the same records`);
  }
}

const cost = ({ seconds, memory }) => `${seconds.toFixed(2)} s, ${memory.toFixed(0)} MB`;
const ratio = (one, other) => `${(one.seconds / other.seconds).toFixed(2)}×`;

async function shapesTable(runs, megabytes, folder) {
  const file = join(folder, 'shape.xml');
  const rows = [];
  for (const [name, shape] of Object.entries(SHAPES)) {
    writeShape(file, shape, megabytes);
    const jobs = {
      saxes: { args: [...script('with-saxes.js', shape), file] },
      command: { args: [...command(shape), file] },
      library: { args: [...script('with-library.js', shape), file] },
    };
    const { saxes, ...ours } = race(jobs, runs, folder);
    await expectSameOutput(Object.keys(jobs), folder);
    rows.push([
      name,
      cost(saxes),
      ...Object.values(ours).flatMap((one) => [cost(one), ratio(saxes, one)]),
    ]);
  }
  const header = ['saxes', '`joyquery-extract`', 'saxes ÷ it', '`extractFrom`', 'saxes ÷ it'];
  return markdownTable([[`Three fields, ${megabytes} MB`, ...header], ...rows]);
}

async function sizesTable(runs, megabytes, folder) {
  const [tiny, small, large] = ['tiny', 'small', 'large'].map((name) =>
    join(folder, `${name}.xml`),
  );
  writeShape(tiny, SHAPES.feed, 0.001);
  writeShape(small, SHAPES.feed, megabytes);
  writeShape(large, SHAPES.feed, 10 * megabytes);
  const packed = `${large}.gz`;
  await pipeline(createReadStream(large), createGzip({ level: 1 }), createWriteStream(packed));
  const records = command(SHAPES.feed);
  const jobs = {
    small: { args: [...records, small] },
    plain: { args: [...records, large] },
    gzipped: { args: [...records, packed] },
    piped: { args: records, pipedFrom: large },
    tiny: { args: [QUERY, '--first', 'item', tiny] },
    first: { args: [QUERY, '--first', 'item', large] },
  };
  const results = race(jobs, runs, folder);
  await expectSameOutput(['plain', 'gzipped', 'piped'], folder);
  await expectSameOutput(['tiny', 'first'], folder);
  const row = (task, name, base) => [
    task,
    cost(results[name]),
    ratio(results[name], results[base]),
  ];
  return markdownTable([
    ['The feed', 'Whole process', '÷ the small file'],
    row(`Records from ${megabytes} MB`, 'small', 'small'),
    ...['plain', 'gzipped', 'piped'].map((way) =>
      row(`From ${10 * megabytes} MB, ${way}`, way, 'small'),
    ),
    row('`--first` on 20 items', 'tiny', 'tiny'),
    row(`\`--first\` on ${10 * megabytes} MB`, 'first', 'tiny'),
  ]);
}

async function selectorsTable(runs, megabytes, folder) {
  const file = join(folder, 'small.xml');
  writeShape(file, SHAPES.feed, megabytes);
  const jobs = {
    plain: { args: [...command(SHAPES.feed), file] },
    filtered: { args: [...command({ ...SHAPES.feed, record: FILTER }), file] },
    counted: { args: [QUERY, '--count', FILTER, file] },
    everyOther: { args: [...command({ ...SHAPES.feed, record: 'item:nth-of-type(odd)' }), file] },
    xpath: { args: [...command({ ...SHAPES.feed, record: '//item[contains(price, 9)]' }), file] },
  };
  const results = race(jobs, runs, folder);
  const plain = join(folder, 'plain');
  const expected = await digestOf(plain, (line) => JSON.parse(line).price.includes('9'));
  await expectSameOutput(['filtered', 'xpath'], folder);
  strictEqual((await digestOf(join(folder, 'filtered'))).hash, expected.hash);
  strictEqual(readFileSync(join(folder, 'counted'), 'utf8'), `${expected.lines}\n`);
  const half = Math.ceil((await digestOf(plain)).lines / 2);
  strictEqual((await digestOf(join(folder, 'everyOther'))).lines, half);
  const rows = Object.entries(jobs).map(([name, { args }]) => [
    `\`${args.slice(1, name === 'counted' ? 3 : 2).join(' ')}\``,
    cost(results[name]),
    ratio(results[name], results.plain),
  ]);
  return markdownTable([[`The ${megabytes} MB feed`, 'Whole process', '÷ `item`'], ...rows]);
}

const TABLES = { shapes: shapesTable, selectors: selectorsTable, sizes: sizesTable };

/** Markdown tables of medians. It needs about 17 times `megabytes` of disk. */
export async function measureFeeds({ runs, megabytes = 60, only }) {
  const folder = mkdtempSync(join(tmpdir(), 'joyquery-feeds-'));
  try {
    const tables = [];
    for (const name of only ? [only] : Object.keys(TABLES)) {
      tables.push(await TABLES[name](runs, megabytes, folder));
    }
    return tables.join('\n\n');
  } finally {
    rmSync(folder, { recursive: true });
  }
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const [runs = 3, megabytes = 60, only] = process.argv.slice(2);
  console.log(await measureFeeds({ runs: Number(runs), megabytes: Number(megabytes), only }));
}
