#!/usr/bin/env node
import { runCommand } from './common/run-command';
import { compileCommand } from './compile/command';

void runCommand('joyquery-compile', compileCommand);
