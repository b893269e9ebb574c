// One host's share of the run: `on-host.js HOST CONFORMANCE_FOLDER VERSION…`. The versions share a
// process, as several copies of a library may in a user's.

import { deepEqual } from 'node:assert/strict';
import * as api from 'joyquery';
import { checkMutations } from '../../../packages/test-kit/mutations/mutations.js';
import { scenariosFor } from '../../../packages/test-kit/host-scenarios.js';
import { runs } from '../../../packages/test-kit/arbitraries.js';
import { ids } from '../../../packages/test-kit/documents.js';
import { CASES, namespaces } from '../../../packages/test-kit/language-cases.js';
import { checkAll } from '../conformance/check.js';
import { readFiles } from '../../../packages/test-kit/conformance-files.js';
import { surprises } from '../conformance/judge.js';
import { liveRoutes } from '../conformance/routes.js';
import { reply } from '../../../packages/test-kit/child-process.js';
import { HOSTS } from '../../../packages/test-kit/hosts.js';
import { load } from './libraries/load.js';
import { NEWEST } from './versions.js';

const [host, folder, ...versions] = process.argv.slice(2);
const files = readFiles(folder) ?? {};
// None of these hosts has its built-in engine tried, so emulating is the default route again.
const { emulated, ...routes } = liveRoutes(api);
api.joyquery.SETTINGS.compiler_cache_max = 10_000;

function languageCases(parse, version) {
  const parsesXml = !(host === 'happy-dom' && version.startsWith('15.'));
  function check(markup, expected, type) {
    const document = parse(markup, type);
    const answer = (selector) => [selector, ids(api.selectAll(selector, document, { namespaces }))];
    deepEqual(Object.fromEntries(Object.keys(expected).map(answer)), expected);
  }
  return Object.entries(CASES)
    .filter(([, [, , type]]) => parsesXml || !type)
    .map(([name, given]) => [name, () => check(...given)]);
}

function checkVersion(parse, version) {
  const result = { host, version, conformance: 0, scenarios: 0, mutations: 0, problems: [] };
  function attempt(name, check) {
    try {
      check();
    } catch (error) {
      result.problems.push(`${name}: ${error.message}\n${error.cause?.stack ?? ''}`);
    }
  }

  for (const [route, byFile] of Object.entries(checkAll(files, parse, routes))) {
    for (const [file, outcome] of Object.entries(byFile)) {
      result.conformance += outcome.passed;
      result.problems.push(...surprises(host, route, file, outcome, version));
    }
  }
  for (const [name, check] of [
    ...languageCases(parse, version),
    ...scenariosFor(host, parse, api),
  ]) {
    result.scenarios++;
    attempt(name, check);
  }
  attempt('random changes', () => (result.mutations = checkMutations(host, parse, api, runs(50))));
  return result;
}

const results = [];
for (const version of versions) {
  const parse = await HOSTS[host](version === NEWEST ? undefined : load(`${host}-${version}`));
  results.push(checkVersion(parse, version));
}
reply(results);
