// A browser's own engine takes a long list, or finds its candidates.

import type { Test } from '../plan';

export const factor = (test: Test): Test => test;
