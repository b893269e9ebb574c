// Folds constants, and flattens `and` in `and` and `or` in `or`.

import { isSingle } from '../axes';
import { ALWAYS, isNever, NEVER, type Path, type Step, type Test } from '../plan';

type Junction = Extract<Test, { kind: 'and' | 'or' }>;

function foldJunction(junction: Junction): Test {
  const { kind, tests: parts } = junction;
  if (parts.length > 1 && !parts.some((part) => part.kind === kind || part.kind === 'constant')) {
    return junction;
  }
  const tests: Test[] = [];
  for (const part of parts) {
    if (part.kind === kind) for (const inner of part.tests) tests.push(inner);
    else if (part.kind !== 'constant') tests.push(part);
    else if (part.value === (kind === 'or')) return part;
  }
  return tests.length > 1 ? { kind, tests } : (tests[0] ?? (kind === 'and' ? ALWAYS : NEVER));
}

const both = (first: Test, second: Test): Test =>
  foldJunction({ kind: 'and', tests: [first, second] });

/** Drops the windows that change nothing, and merges a `self` step into the one before. */
function foldSteps(steps: readonly Step[]): readonly Step[] {
  if (!steps.some(({ axis, window }) => window || axis === 'self')) return steps;
  const folded: Step[] = [];
  for (let step of steps) {
    const { axis, test, window } = step;
    if (window) {
      const { from, to, isShared } = window;
      if (to < from || (isSingle(step) && from > 1)) step = { axis, test: NEVER };
      else if (isSingle(step) || (from === 1 && to === Infinity && !isShared))
        step = { axis, test };
    }
    const last = folded.at(-1);
    if (axis === 'self' && last && !last.window) {
      folded[folded.length - 1] = { ...last, test: both(last.test, step.test) };
    } else {
      folded.push(step);
    }
  }
  return folded;
}

export function foldPath(path: Path): Path {
  const steps = foldSteps(path.steps);
  return steps === path.steps ? path : { ...path, steps };
}

export function fold(test: Test): Test {
  switch (test.kind) {
    case 'and':
    case 'or':
      return foldJunction(test);
    case 'not':
      if (test.test.kind === 'constant') return test.test.value ? NEVER : ALWAYS;
      return test.test.kind === 'not' ? test.test.test : test;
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
      const { kind } = test;
      const steps = foldSteps(test.steps);
      if (steps.length === 0) return ALWAYS;
      if (steps.some((step) => isNever(step.test))) return NEVER;
      if (kind !== 'finds' || steps[0].axis !== 'self') {
        return steps === test.steps ? test : { kind, steps };
      }
      return both(steps[0].test, steps.length > 1 ? { kind, steps: steps.slice(1) } : ALWAYS);
    }
    default:
      return test;
  }
}
