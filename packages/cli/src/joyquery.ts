#!/usr/bin/env node
import { isMainThread } from 'node:worker_threads';
import { runCommand } from './common/run-command';
import { queryCommand } from './query/command';
import { printMatches } from './query/search';
import { serveJob } from './search/thread';

// A large document is searched in a thread that starts from this same file.
if (isMainThread) void runCommand('joyquery', (args) => queryCommand(args, import.meta.url));
else serveJob(printMatches);
