// One version's share of the run: `on-version.js HOST VERSION CONFORMANCE_FOLDER`.

import { deepEqual } from 'node:assert/strict';
import * as api from 'joyquery';
import { checkMutations } from '../../packages/hosts/test/kit/mutations.js';
import { scenariosFor } from '../../packages/hosts/test/kit/scenarios.js';
import { runs } from '../../packages/runtime/test/kit/arbitraries.js';
import { ids } from '../../packages/runtime/test/kit/hosts.js';
import { CASES, namespaces } from '../../packages/runtime/test/kit/language-cases.js';
import { checkAll } from '../conformance/check.js';
import { readFiles } from '../conformance/files.js';
import { surprises } from '../conformance/judge.js';
import { liveRoutes } from '../conformance/routes.js';
import { reply } from '../lib/child-process.js';
import { HOSTS } from '../lib/hosts.js';
import { load } from './libraries/load.js';
import { NEWEST } from './versions.js';

const [host, version, folder] = process.argv.slice(2);
const parse = await HOSTS[host](version === NEWEST ? undefined : load(`${host}-${version}`));
const result = { conformance: 0, scenarios: 0, mutations: 0, problems: [] };

function attempt(name, check) {
  try {
    check();
  } catch (error) {
    result.problems.push(`${name}: ${error.message}\n${error.cause?.stack ?? ''}`);
  }
}

const byRoute = checkAll(readFiles(folder) ?? {}, parse, liveRoutes(api));
for (const [route, byFile] of Object.entries(byRoute)) {
  for (const [file, outcome] of Object.entries(byFile)) {
    result.conformance += outcome.passed;
    result.problems.push(...surprises(host, route, file, outcome, version));
  }
}

const parsesXml = !(host === 'happy-dom' && version.startsWith('15.'));
const parsedCases = Object.entries(CASES).filter(([, [, , type]]) => parsesXml || !type);
const languageCases = parsedCases.map(([name, [markup, expected, type]]) => [
  name,
  () => {
    const document = parse(markup, type);
    const answer = (selector) => [selector, ids(api.selectAll(selector, document, { namespaces }))];
    deepEqual(Object.fromEntries(Object.keys(expected).map(answer)), expected);
  },
]);
for (const [name, check] of [...languageCases, ...scenariosFor(host, parse, api)]) {
  result.scenarios++;
  attempt(name, check);
}

attempt('random changes', () => (result.mutations = checkMutations(host, parse, api, runs(100))));
reply(result);
