// Adds up the time spent in chosen functions. Reading the clock twice costs as much as a failing
// `matches`, and some programs make 250,000 of those. So only outermost calls read it, they are
// counted, and the cost of timing an empty function that often is subtracted on both sides.

import { performance } from 'node:perf_hooks';

export function createStopwatch() {
  const totals = { calls: 0, elapsed: 0 };
  let isRunning = false;

  function timed(fn) {
    function timedCall(...args) {
      if (isRunning) return fn.apply(this, args);
      isRunning = true;
      const started = performance.now();
      try {
        return fn.apply(this, args);
      } finally {
        totals.elapsed += performance.now() - started;
        totals.calls++;
        isRunning = false;
      }
    }
    return Object.defineProperty(timedCall, 'name', { value: fn.name });
  }

  function timeMethods(object, names) {
    for (const name of names) object[name] = timed(object[name]);
  }

  return { timed, timeMethods, totals };
}

/**
 * What timing one call adds to the measured time and to the whole run, in ms. It is the least of
 * several rounds, so that too much is never subtracted.
 */
export function timerCost() {
  const CALLS = 20_000;
  const cost = { inside: Infinity, whole: Infinity };
  for (let round = 0; round < 5; round++) {
    const { timed, totals } = createStopwatch();
    const empty = timed(() => {});
    const started = performance.now();
    for (let call = 0; call < CALLS; call++) empty();
    cost.whole = Math.min(cost.whole, (performance.now() - started) / CALLS);
    cost.inside = Math.min(cost.inside, totals.elapsed / CALLS);
  }
  return cost;
}
