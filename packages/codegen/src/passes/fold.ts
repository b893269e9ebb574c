// Folds constants and flattens. Like every pass, it looks at one test whose parts are done.

import { isSingle } from '../axes';
import { ALWAYS, NEVER, not, type Step, type Test } from '../plan';

const isConstant = (test: Test, value: boolean): boolean =>
  test.kind === 'constant' && test.value === value;

function foldJunction(kind: 'and' | 'or', parts: readonly Test[]): Test {
  const [neutral, decisive] = kind === 'and' ? [ALWAYS, NEVER] : [NEVER, ALWAYS];
  const tests: Test[] = [];
  for (const part of parts) {
    if (isConstant(part, kind === 'or')) return decisive;
    if (part.kind === kind) for (const inner of part.tests) tests.push(inner);
    else if (part.kind !== 'constant') tests.push(part);
  }
  return tests.length > 1 ? { kind, tests } : (tests[0] ?? neutral);
}

/** Drops the windows that change nothing, and merges a `self` step into the one before. */
export function foldSteps(steps: readonly Step[]): Step[] {
  const folded: Step[] = [];
  for (let step of steps) {
    const { axis, test, window } = step;
    if (window && (window.to < window.from || (isSingle(step) && window.from > 1))) {
      step = { axis, test: NEVER };
    } else if (window && (isSingle(step) || (window.from === 1 && window.to === Infinity))) {
      step = { axis, test };
    }
    const last = folded.at(-1);
    if (axis === 'self' && last && !last.window) {
      folded[folded.length - 1] = { ...last, test: foldJunction('and', [last.test, step.test]) };
    } else {
      folded.push(step);
    }
  }
  return folded;
}

export function fold(test: Test): Test {
  switch (test.kind) {
    case 'and':
    case 'or':
      return foldJunction(test.kind, test.tests);
    case 'not':
      if (test.test.kind === 'constant') return test.test.value ? NEVER : ALWAYS;
      return test.test.kind === 'not' ? test.test.test : not(test.test);
    case 'position': {
      const { a, b, among } = test;
      if (a <= 0 && b < 1) return NEVER;
      if (a === 1 && b <= 1) return typeof among === 'string' ? ALWAYS : among;
      if (typeof among === 'string' || among.kind !== 'constant') return test;
      return among.value ? { ...test, among: 'all' } : NEVER;
    }
    case 'text':
      return test.text === '' ? ALWAYS : test;
    case 'selects':
    case 'reached':
    case 'finds': {
      const steps = foldSteps(test.steps);
      if (steps.some((step) => isConstant(step.test, false))) return NEVER;
      if (test.kind !== 'finds') return { kind: test.kind, steps };
      const own = steps[0]?.axis === 'self' ? steps.shift()!.test : ALWAYS;
      return foldJunction('and', [own, steps.length > 0 ? { kind: 'finds', steps } : ALWAYS]);
    }
    default:
      return test;
  }
}
