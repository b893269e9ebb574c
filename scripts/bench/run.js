// npm run bench -- [--page FILE] [--selectors FILE] [--host NAME]… [--workload NAME]…
//                  [--runs N] [--details] [--chart FILE] [--only PART_OF_A_NAME] [--pages FOLDER]

import { writeFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { chromiumPath } from '../../packages/test-kit/chromium.js';
import { runInChild } from '../../packages/test-kit/child-process.js';
import { PEERS } from '../../packages/test-kit/peers.js';
import { precompile } from '../../packages/test-kit/precompile.js';
import { chart } from './chart.js';
import { measureExtended } from './extended-in-chromium.js';
import { measureCache, measureFirstUses } from './first-uses.js';
import { measureInChromium } from './in-chromium.js';
import { readInputs } from './inputs.js';
import { chromiumSummary, details, extendedSummary, summary } from './report.js';
import { WORKLOADS } from './workloads.js';

const [text, texts] = [{ type: 'string' }, { type: 'string', multiple: true }];
const { values } = parseArgs({
  options: {
    page: text,
    selectors: text,
    runs: { type: 'string', default: '1' },
    chart: text,
    only: text,
    pages: text,
    host: texts,
    workload: texts,
    details: { type: 'boolean' },
  },
});
const inputs = readInputs(values);
const runs = Number(values.runs);

/** The workloads that choose their own hosts. Each gives a table. */
const STANDALONE = {
  programs: async () =>
    (await import('./programs/run.js')).measurePrograms({
      runs,
      only: values.only && [values.only],
      pages: values.pages,
    }),
  'first-uses': () => measureFirstUses({ runs, only: values.only }),
  cache: measureCache,
  records: async () => (await import('./records.js')).measureRecords({ runs }),
  feeds: async () => (await import('./feeds.js')).measureFeeds({ runs }),
  folders: async () => (await import('./folders.js')).measureFolders({ runs, pages: values.pages }),
  xpath: async () => (await import('./xpath.js')).measureXPath({ runs, pages: values.pages }),
  async extended() {
    const results = [];
    while (results.length < runs) results.push(await measureExtended(inputs));
    if (values.details) console.log(`${details('Chromium, µs', results[0])}\n`);
    return extendedSummary(results);
  },
};

const known = [...Object.keys(STANDALONE), ...Object.keys(WORKLOADS)];
const chosen = values.workload ?? known.filter((name) => name !== 'extended' || chromiumPath);
const unknown = chosen.find((name) => !known.includes(name));
if (unknown) throw new Error(`Unknown workload "${unknown}": expected one of ${known.join(', ')}`);
for (const name of chosen.filter((one) => one in STANDALONE)) {
  console.log(`${await STANDALONE[name]()}\n`);
}

const workloads = chosen.filter((name) => name in WORKLOADS);
const hosts = values.host ?? [...Object.keys(PEERS), ...(chromiumPath ? ['Chromium'] : [])];
if (workloads.includes('precompiled')) precompile('bench', inputs.css, 'css');

const DETAILED = ['single', 'batch', 'cold', 'coldest', 'matches', 'first', 'paths'];

async function measure(host) {
  console.error(`Measuring on ${host}…`);
  if (host === 'Chromium') {
    const results = await measureInChromium(inputs);
    if (values.details) console.log(`${details('Chromium, µs', results)}\n`);
    return results;
  }
  const program = new URL('on-host.js', import.meta.url);
  const flags = ['--expose-gc', '--max-old-space-size=8192'];
  const results = {};
  // A process each: what one workload leaves in the heap and the JIT would skew the next.
  for (const workload of workloads) {
    Object.assign(
      results,
      await runInChild(program, [host, workload, JSON.stringify(values)], flags),
    );
  }
  for (const workload of DETAILED.filter((name) => values.details && results[name])) {
    console.log(`${details(`${host}, ${workload}, µs`, results[workload])}\n`);
  }
  return results;
}

// Hosts take turns, so that a noisy minute does not spoil all the runs of one.
const runsByHost = {};
for (let run = 0; run < runs && workloads.length > 0; run++) {
  for (const host of hosts) (runsByHost[host] ??= []).push(await measure(host));
}

const { Chromium: inChromium, ...onServers } = runsByHost;
if (Object.keys(onServers).length > 0) console.log(`${summary(onServers)}\n`);
if (inChromium) console.log(chromiumSummary(inChromium));
if (values.chart) writeFileSync(values.chart, chart(onServers));
