// Every scenario, and the conformance cases through the installed methods, on each version of each
// host. Too slow for `npm test`: `npm run check:install`.

import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { conformanceFolder } from '../../../packages/test-kit/conformance-files.js';
import { runInChild } from '../../../packages/test-kit/child-process.js';
import { WINDOWS } from '../../../packages/test-kit/windows.js';
import { installVersions, NEWEST, VERSIONS } from '../versions/versions.js';

installVersions();
// For the child processes, which keep what it prints.
process.env.NODE_DEBUG = 'joyquery';

describe('install', { concurrency: 2 }, () => {
  for (const { host, version, node } of VERSIONS.filter(({ host }) => host in WINDOWS)) {
    it(`serves ${host} ${version}`, async (test) => {
      const script = new URL('on-version.js', import.meta.url);
      const args = [host, version, conformanceFolder()];
      const { conformance, scenarios, problems, debugged } = await runInChild(
        script,
        args,
        ['--expose-gc'],
        node,
      );
      test.diagnostic(`${scenarios} scenarios, ${conformance} conformance cases`);
      assert.deepEqual(problems, []);
      const isServed = !/^(linkedom|jsdom (23|31))/.test(`${host} ${version}`);
      const number = version === NEWEST ? '[\\d.]+' : version;
      const report = `installed on ${host} ${number}; styles are ${isServed ? '' : 'not '}served`;
      assert.match(debugged, new RegExp(report));
    });
  }
});
