// Brings dist up to date: node scripts/build/run.js [--declarations]

import { parseArgs } from 'node:util';
import { hasBuildTools, installDependencies } from './install.js';
import { bringUpToDate, CODE_STEPS } from './steps.js';

const { values } = parseArgs({ options: { declarations: { type: 'boolean' } } });

// As `prepare`, this follows an install by any package manager, or none before `npm pack`.
if (!hasBuildTools()) installDependencies();
await bringUpToDate(values.declarations ? [...CODE_STEPS, 'types'] : CODE_STEPS);
