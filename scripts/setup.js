// What each npm script does first, so that it works in a fresh clone. Prints to standard error only.
// node scripts/setup.js [--no-build | --only FOLDER_OF_DIST]

import { parseArgs } from 'node:util';
import { hasBuildTools, installDependencies, matchesLockfile } from './build/install.js';
import { bringUpToDate, CODE_STEPS } from './build/steps.js';

const { values } = parseArgs({
  options: { 'no-build': { type: 'boolean' }, only: { type: 'string', multiple: true } },
});

if (!hasBuildTools() || !matchesLockfile()) installDependencies();
if (!values['no-build']) await bringUpToDate(values.only ?? CODE_STEPS);
