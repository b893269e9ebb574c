// npm run bench -- [--page FILE] [--selectors FILE] [--host NAME]… [--workload NAME]…
//                  [--details] [--chart FILE]

import { writeFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { chromiumPath } from '../lib/chromium.js';
import { runInProcess } from '../lib/in-process.js';
import { PEERS } from '../lib/peers.js';
import { precompile } from '../lib/precompile.js';
import { chart } from './chart.js';
import { measureInChromium } from './in-chromium.js';
import { readInputs } from './inputs.js';
import { chromiumSummary, details, summary } from './report.js';

const [text, texts] = [{ type: 'string' }, { type: 'string', multiple: true }];
const { values } = parseArgs({
  options: {
    page: text,
    selectors: text,
    chart: text,
    host: texts,
    workload: texts,
    details: { type: 'boolean' },
  },
});
const inputs = readInputs(values);
const hosts = values.host ?? [...Object.keys(PEERS), ...(chromiumPath ? ['Chromium'] : [])];
if (!values.workload || values.workload.includes('precompiled'))
  precompile('bench', inputs.css, 'css');

const byHost = {};
for (const host of hosts.filter((name) => name !== 'Chromium')) {
  console.error(`Measuring on ${host}…`);
  const args = [host, JSON.stringify(values)];
  byHost[host] = await runInProcess(new URL('on-host.js', import.meta.url), args, [
    '--expose-gc',
    '--max-old-space-size=8192',
  ]);
  for (const workload of values.details
    ? ['single', 'batch', 'cold', 'matches', 'first', 'paths']
    : []) {
    if (byHost[host][workload])
      console.log(`${details(`${host}, ${workload}, µs`, byHost[host][workload])}\n`);
  }
}
if (Object.keys(byHost).length > 0) console.log(`${summary(byHost)}\n`);
if (values.chart) writeFileSync(values.chart, chart(byHost));

if (hosts.includes('Chromium')) {
  const results = await measureInChromium(inputs);
  if (values.details) console.log(`${details('Chromium, µs', results)}\n`);
  console.log(chromiumSummary(results));
}
