#!/usr/bin/env node
import { isMainThread } from 'node:worker_threads';
import { runCommand } from './common/run-command';
import { extractCommand } from './extract/command';
import { prepareRecords } from './extract/search';
import { serve } from './jobs/serve';

// The threads that search large or many files start from this same file.
if (!isMainThread) void serve(prepareRecords);
else void runCommand('joyquery-extract', (args) => extractCommand(args, import.meta.url));
