#!/usr/bin/env node
import { isMainThread } from 'node:worker_threads';
import { runCommand } from './common/run-command';
import { extractCommand } from './extract/command';
import { printRecords } from './extract/search';
import { serveJob } from './search/thread';

// A large document is searched in a thread that starts from this same file.
if (!isMainThread) serveJob(printRecords);
else void runCommand('joyquery-extract', (args) => extractCommand(args, import.meta.url));
