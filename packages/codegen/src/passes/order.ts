// Puts cheap tests first. A call of the user's function always comes last: that is a promise.

import type { Step, Test } from '../plan';

const CALL = 100;

function stepsCost(steps: readonly Step[]): number {
  let highest = 0;
  for (const { axis, test, retraces, except } of steps) {
    const walk =
      axis.startsWith('first-') || axis === 'parent' ? 5 : axis.startsWith('desc') ? 8 : 7;
    highest = Math.max(highest, walk, cost(test), retraces ? cost(retraces.test) : 0);
    if (except) highest = Math.max(highest, stepsCost(except.flat()));
  }
  return highest;
}

function cost(test: Test): number {
  switch (test.kind) {
    case 'constant':
    case 'is-custom':
      return 0;
    case 'name':
      return 1;
    case 'qualified-name':
    case 'id':
    case 'class':
      return 2;
    case 'attribute':
      return 3;
    case 'fact':
      return test.fact === 'inside-context' || test.fact === 'hidden'
        ? 7
        : test.fact === 'empty'
          ? 4
          : 1;
    case 'position':
      return Math.max(
        test.a === 0 && test.among === 'all' ? 4 : 6,
        typeof test.among === 'string' ? 0 : cost(test.among),
      );
    case 'namespace':
      return 6;
    case 'state':
    case 'language':
    case 'text':
    case 'any-text':
    case 'tidy-text':
      return 9;
    case 'not':
      return cost(test.test);
    case 'ranks':
      return Math.max(9, cost(test.test));
    case 'and':
    case 'or':
      return test.tests.reduce((highest, one) => Math.max(highest, cost(one)), 0);
    case 'dispatch':
      return test.cases.reduce((highest, [, one]) => Math.max(highest, cost(one)), 0);
    case 'finds':
    case 'selects':
    case 'reached':
      return stepsCost(test.steps);
    case 'call':
      return CALL;
  }
}

export function mayCall(test: Test): boolean {
  return cost(test) === CALL;
}

export function order(test: Test): Test {
  if (test.kind !== 'and' && test.kind !== 'or') return test;
  const costed = test.tests.map((one): [number, Test] => [cost(one), one]);
  return { kind: test.kind, tests: costed.sort(([a], [b]) => a - b).map(([, one]) => one) };
}
