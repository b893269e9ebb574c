#!/usr/bin/env node
import { isMainThread } from 'node:worker_threads';
import { runCommand } from './common/run-command';
import { serve } from './jobs/serve';
import { queryCommand } from './query/command';
import { prepareQuery } from './query/search';

// The threads that search large or many files start from this same file.
if (isMainThread) void runCommand('joyquery', (args) => queryCommand(args, import.meta.url));
else void serve(prepareQuery);
