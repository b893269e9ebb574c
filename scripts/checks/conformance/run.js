// npm run conformance -- [--peers] [--host NAME]… [FOLDER]

import { parseArgs } from 'node:util';
import { compile, SelectorError } from 'joyquery';
import { chromiumPath } from '../../../packages/test-kit/chromium.js';
import { HOSTS } from '../../../packages/test-kit/hosts.js';
import { runInChild } from '../../../packages/test-kit/child-process.js';
import { PEERS } from '../../../packages/test-kit/peers.js';
import { precompile } from '../../../packages/test-kit/precompile.js';
import { markdownTable } from '../../../packages/test-kit/table.js';
import {
  conformanceFolder,
  readFiles,
  selectorsOf,
} from '../../../packages/test-kit/conformance-files.js';
import { checkInChromium } from './in-chromium.js';
import { surprises } from './judge.js';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { peers: { type: 'boolean' }, host: { type: 'string', multiple: true } },
});
const folder = conformanceFolder(positionals[0]);
const files = readFiles(folder);
if (files === null) {
  console.log(`Nothing was checked: there is no folder of conformance files at ${folder}.`);
  process.exit(0);
}
if (!chromiumPath) console.log('Chromium was not found, so it is left out.');
const hosts = values.host ?? [...(chromiumPath ? ['Chromium'] : []), ...Object.keys(HOSTS)];

function compiles(selector, dialect) {
  try {
    return Boolean(compile(selector, { dialect }));
  } catch (error) {
    if (error instanceof SelectorError) return false;
    throw error;
  }
}

const onHost = (host, mode, execArgv) =>
  runInChild(new URL('on-host.js', import.meta.url), [host, mode, folder], execArgv);

async function checkRoutes(host) {
  if (host === 'Chromium') return checkInChromium(files);
  const results = [
    onHost(host, 'live'),
    onHost(host, 'precompiled', ['--disallow-code-generation-from-strings']),
  ];
  return Object.assign(...(await Promise.all(results)));
}

function score(result) {
  if (!result) return '';
  const { passed, skipped, failures } = result;
  return `${passed}/${passed + failures.length}${skipped > 0 ? ` (${skipped} skipped)` : ''}`;
}

const names = Object.keys(files);
for (const [name, file] of Object.entries(files)) {
  precompile(
    name,
    selectorsOf(file).filter((selector) => compiles(selector, file.dialect)),
    file.dialect,
  );
}

const rows = [['Host', 'Engine', ...names]];
const problems = [];
let passed = 0;
for (const host of hosts) {
  const routes = await checkRoutes(host);
  for (const [route, results] of Object.entries(routes)) {
    problems.push(...names.flatMap((name) => surprises(host, route, name, results[name])));
    for (const name of names) passed += results[name].passed;
  }
  const peers = values.peers && PEERS[host] ? await onHost(host, 'peers') : {};
  for (const [engine, results] of Object.entries({ joyquery: routes.default, ...peers })) {
    rows.push([host, engine, ...names.map((name) => score(results[name]))]);
  }
}
console.log([markdownTable(rows), '', ...problems].join('\n'));
console.log(`conformance: ${passed} passed, ${problems.length} failed`);
process.exitCode = problems.length > 0 ? 1 : 0;
