// npm run check:versions -- [--host NAME]… [CONFORMANCE_FOLDER]

import { existsSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { parseArgs } from 'node:util';
import { conformanceFolder } from '../../../packages/test-kit/conformance-files.js';
import { runInChild } from '../../../packages/test-kit/child-process.js';
import { HOSTS } from '../../../packages/test-kit/hosts.js';
import { markdownTable } from '../../../packages/test-kit/table.js';
import { installVersions, VERSIONS } from './versions.js';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { host: { type: 'string', multiple: true } },
});
const hosts = values.host ?? Object.keys(HOSTS);
for (const host of hosts) if (!HOSTS[host]) throw new Error(`There is no host named ${host}`);
const folder = conformanceFolder(positionals[0]);
if (!existsSync(folder)) console.log(`The conformance cases are left out: there is no ${folder}.`);
installVersions();

/** One for each host and Node. */
const shares = hosts.flatMap((host) => {
  const entries = VERSIONS.filter((entry) => entry.host === host);
  return [...new Set(entries.map(({ node }) => node))].map((node) => {
    const versions = entries.filter((entry) => entry.node === node).map(({ version }) => version);
    return { node, args: [host, folder, ...versions] };
  });
});
const waiting = [...shares];
async function work() {
  const script = new URL('on-host.js', import.meta.url);
  for (let share; (share = waiting.shift());) {
    share.results = await runInChild(script, share.args, [], share.node);
  }
}
await Promise.all(Array.from({ length: availableParallelism() }, work));

const results = shares.flatMap((share) => share.results);
const rows = [['Host', 'Version', 'Conformance', 'Scenarios', 'After changes', 'Failed']];
const failures = [];
for (const { host, version, conformance, scenarios, mutations, problems } of results) {
  rows.push([host, version, ...[conformance, scenarios, mutations, problems.length].map(String)]);
  failures.push(...problems.map((problem) => `${host} ${version}: ${problem}`));
}
console.log([markdownTable(rows), '', ...failures].join('\n'));
console.log(`versions: ${results.length} checked, ${failures.length} failed`);
process.exitCode = failures.length > 0 ? 1 : 0;
