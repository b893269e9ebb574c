// The one traversal of a plan. Whatever `map` leaves unchanged is shared, not copied.

import type { Argument, Path, Step, Test } from './plan';

type Mapper<T> = (item: T) => T;

function mapAll<T>(items: readonly T[], map: Mapper<T>): readonly T[] {
  let copy: T[] | undefined;
  for (let place = 0; place < items.length; place++) {
    const mapped = map(items[place]);
    if (mapped !== items[place]) (copy ??= items.slice())[place] = mapped;
  }
  return copy ?? items;
}

function withField<T, K extends keyof T>(node: T, key: K, value: T[K]): T {
  return node[key] === value ? node : { ...node, [key]: value };
}

function mapSteps(steps: readonly Step[], map: Mapper<Test>): readonly Step[] {
  return mapAll(steps, (step) => {
    const { test, retraces, except } = step;
    if (retraces)
      step = withField(step, 'retraces', withField(retraces, 'test', map(retraces.test)));
    if (except)
      step = withField(
        step,
        'except',
        mapAll(except, (path) => mapSteps(path, map)),
      );
    return withField(step, 'test', map(test));
  });
}

export function mapPaths(paths: readonly Path[], map: Mapper<Test>): readonly Path[] {
  return mapAll(paths, (path) => withField(path, 'steps', mapSteps(path.steps, map)));
}

/** Replaces the tests directly inside `test`. With no `default`, `tsc` refuses a kind that is left out. */
export function mapChildren(test: Test, map: Mapper<Test>): Test {
  switch (test.kind) {
    case 'name':
    case 'class':
    case 'id':
    case 'attribute':
    case 'constant':
    case 'qualified-name':
    case 'namespace':
    case 'fact':
    case 'state':
    case 'language':
    case 'text':
    case 'any-text':
    case 'tidy-text':
    case 'text-matches':
    case 'is-custom':
      return test;
    case 'and':
    case 'or':
      return withField(test, 'tests', mapAll(test.tests, map));
    case 'not':
    case 'ranks':
      return withField(test, 'test', map(test.test));
    case 'position':
      return typeof test.among === 'string' ? test : withField(test, 'among', map(test.among));
    case 'finds':
    case 'selects':
    case 'reached':
      return withField(test, 'steps', mapSteps(test.steps, map));
    case 'dispatch':
      return withField(
        test,
        'cases',
        mapAll(test.cases, (one) => withField(one, 'test', map(one.test))),
      );
    case 'outside':
      return test.operands ? withField(test, 'operands', mapAll(test.operands, map)) : test;
    case 'call': {
      const mapArgument: Mapper<Argument> = (one) =>
        one.kind === 'value' ? one : withField(one, 'paths', mapPaths(one.paths, map));
      return withField(test, 'arguments', mapAll(test.arguments, mapArgument));
    }
  }
}

/** Whether `test`, or any test inside it, is wanted. */
export function someTest(test: Test, isWanted: (test: Test) => boolean): boolean {
  let isFound = isWanted(test);
  mapChildren(test, (child) => {
    isFound ||= someTest(child, isWanted);
    return child;
  });
  return isFound;
}

/** Whether the test may call a custom pseudo-class. */
export const mayCall = (test: Test): boolean => someTest(test, ({ kind }) => kind === 'call');

function depthOfTest(test: Test): number {
  let deepest = 0;
  mapChildren(test, (child) => {
    deepest = Math.max(deepest, depthOfTest(child));
    return child;
  });
  return deepest + ('steps' in test ? test.steps.length : 0);
}

/** How many steps can be under way at once, each waiting for the next to find something. */
export const depthOf = (paths: readonly Path[]): number =>
  paths.reduce((most, { steps }) => Math.max(most, depthOfTest({ kind: 'finds', steps })), 0);
