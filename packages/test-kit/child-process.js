import { fork } from 'node:child_process';

/** Runs a script in a process of its own, and gives the one message that it sends. */
export function runInChild(script, args, execArgv = [], execPath = process.execPath) {
  return new Promise((resolve, reject) => {
    let result;
    fork(script, args, { execArgv, execPath })
      .on('message', (message) => (result = message))
      .on('close', (code) =>
        code === 0 ? resolve(result) : reject(new Error(`${args[0]}: exit code ${code}`)),
      );
  });
}

/** Exits at once, since some hosts leave timers running. */
export function reply(result) {
  process.send(result, () => process.exit(0));
}
