// One side of one program: `in-process.js NAME FILE SETTINGS`.

import { reply } from '../../../packages/test-kit/child-process.js';
import { createStopwatch, timerCost } from './stopwatch.js';

const [name, file, settings] = process.argv.slice(2);
const { programs } = await import(file);
const { timed, timeMethods, totals } = createStopwatch();

const run = await programs
  .find((program) => program.name === name)
  .prepare({ timed, timeMethods, ...JSON.parse(settings) });
const started = performance.now() - totals.elapsed;
const output = await run();
const ended = performance.now();

const { calls, elapsed } = totals;
if (calls === 0) throw new Error(`${name} never called a timed function`);
const cost = timerCost();
reply({
  engine: elapsed - calls * cost.inside,
  whole: ended - started - calls * cost.whole,
  process: ended - calls * cost.whole,
  output: JSON.stringify(output),
});
