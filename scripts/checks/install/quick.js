// The scenarios that are quick enough for `npm test`, on one library: `quick.js HOST PACKAGE`.

import { reply } from '../../../packages/test-kit/child-process.js';
import { WINDOWS } from '../../../packages/test-kit/windows.js';
import { runScenarios } from './scenarios/scenarios.js';

const [host, name] = process.argv.slice(2);
reply(await runScenarios(host, await WINDOWS[host](import(name)), { withSlow: false }));
