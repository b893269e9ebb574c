// npm run check:versions -- [--host NAME]… [CONFORMANCE_FOLDER]

import { existsSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { parseArgs } from 'node:util';
import { conformanceFolder } from '../conformance/files.js';
import { runInChild } from '../lib/child-process.js';
import { markdownTable } from '../lib/table.js';
import { installVersions, VERSIONS } from './versions.js';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { host: { type: 'string', multiple: true } },
});
const chosen = VERSIONS.filter(({ host }) => values.host?.includes(host) ?? true);
if (chosen.length === 0) throw new Error(`There is no host named ${values.host}`);
const folder = conformanceFolder(positionals[0]);
if (!existsSync(folder)) console.log(`The conformance cases are left out: there is no ${folder}.`);
installVersions();

const results = new Map();
const waiting = [...chosen];
async function work() {
  for (let next; (next = waiting.shift());) {
    const args = [next.host, next.version, folder];
    results.set(next, await runInChild(new URL('on-version.js', import.meta.url), args));
  }
}
await Promise.all(Array.from({ length: availableParallelism() }, work));

const rows = [['Host', 'Version', 'Conformance', 'Scenarios', 'After changes', 'Failed']];
const failures = [];
for (const entry of chosen) {
  const { conformance, scenarios, mutations, problems } = results.get(entry);
  const counts = [conformance, scenarios, mutations, problems.length].map(String);
  rows.push([entry.host, entry.version, ...counts]);
  failures.push(...problems.map((problem) => `${entry.host} ${entry.version}: ${problem}`));
}
console.log([markdownTable(rows), '', ...failures].join('\n'));
console.log(`versions: ${chosen.length} checked, ${failures.length} failed`);
process.exitCode = failures.length > 0 ? 1 : 0;
