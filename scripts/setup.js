// What each npm script does first, so that it works in a fresh clone. Prints to standard error only.
// node scripts/setup.js [--no-build]

import { hasBuildTools, installDependencies, matchesLockfile } from './build/install.js';
import { buildIfStale } from './build/steps.js';

if (!hasBuildTools() || !matchesLockfile()) installDependencies();
if (!process.argv.includes('--no-build')) await buildIfStale('code');
