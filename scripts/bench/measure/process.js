import { spawnSync } from 'node:child_process';

/** Loaded into the process, to hand over what the system says that it used. */
const REPORTER = `data:text/javascript,
  import { writeSync } from 'node:fs';
  import { isMainThread } from 'node:worker_threads';
  if (isMainThread) process.on('exit', () => writeSync(3, JSON.stringify(process.resourceUsage())));`;

/** Runs Node with `args`. Gives its wall and CPU time in seconds, and its peak memory in MB. */
export function measureProcess(args, stdout = 'ignore', stdin = 'ignore') {
  const start = performance.now();
  const { status, output } = spawnSync(process.execPath, ['--import', REPORTER, ...args], {
    stdio: [stdin, stdout, 'inherit', 'pipe'],
  });
  if (status !== 0) throw new Error(`${args[0]} failed. Has \`npm run build\` been run?`);
  const { userCPUTime, systemCPUTime, maxRSS } = JSON.parse(output[3]);
  const seconds = (performance.now() - start) / 1000;
  return { seconds, cpu: (userCPUTime + systemCPUTime) / 1e6, memory: maxRSS / 1024 };
}
