// Also runs inside Chromium, so it imports nothing.

export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

export const geometricMean = (values) =>
  Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);

/**
 * The median milliseconds of each task. Tasks take turns, so that drift hits all alike, and each
 * stops when it has had its `budget` and `least` turns. `before` runs untimed ahead of each turn.
 */
export function race(tasks, { before, budget = 40, least = 3, most = 200 } = {}) {
  const runners = Object.entries(tasks).map(([name, task]) => ({
    name,
    task,
    samples: [],
    spent: 0,
  }));
  const isRunning = ({ samples, spent }) =>
    samples.length < least || (spent < budget && samples.length < most);
  while (runners.some(isRunning)) {
    for (const runner of runners.filter(isRunning)) {
      before?.();
      const start = performance.now();
      runner.task();
      const elapsed = performance.now() - start;
      runner.samples.push(elapsed);
      runner.spent += elapsed;
    }
  }
  return Object.fromEntries(runners.map(({ name, samples }) => [name, median(samples)]));
}

export const mapValues = (object, transform) =>
  Object.fromEntries(Object.entries(object).map(([key, value]) => [key, transform(value, key)]));

export const bySelector = (selectors, measure) =>
  Object.fromEntries(selectors.map((selector, place) => [selector, measure(selector, place)]));

/** As `race`, for a browser: each sample repeats `before` and the task for a few milliseconds. */
export function raceOnCoarseClock(tasks, before) {
  function time(task) {
    const start = performance.now();
    let count = 0;
    for (; performance.now() - start < 4; count++) {
      before();
      task();
    }
    return (performance.now() - start) / count;
  }
  const rounds = Array.from({ length: 9 }, () => mapValues(tasks, time));
  return mapValues(tasks, (_, name) => median(rounds.map((round) => round[name])));
}
