import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../../../test-kit/paths.js';

const FILE = join(ROOT, '../shared/xpath/cases.json');

/** The recorded documents with their cases; `null` if the file is absent. */
export const recordedDocuments = () =>
  existsSync(FILE) ? JSON.parse(readFileSync(FILE, 'utf8')).documents : null;
