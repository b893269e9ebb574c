import type { Path, Step, Test } from '../plan';

export type Rule = (test: Test) => Test;

export function rewriteSteps(steps: readonly Step[], rule: Rule): Step[] {
  return steps.map((step) => {
    const test = rewrite(step.test, rule);
    const except = step.except?.map((path) => rewriteSteps(path, rule));
    return except ? { ...step, test, except } : { ...step, test };
  });
}

export function rewritePaths(paths: readonly Path[], rule: Rule): Path[] {
  return paths.map(({ steps, isRelative }) => ({ steps: rewriteSteps(steps, rule), isRelative }));
}

/** Applies `rule` to every test of a lowered tree, innermost first. */
export function rewrite(test: Test, rule: Rule): Test {
  switch (test.kind) {
    case 'and':
    case 'or':
      return rule({ kind: test.kind, tests: test.tests.map((one) => rewrite(one, rule)) });
    case 'not':
      return rule({ kind: 'not', test: rewrite(test.test, rule) });
    case 'position':
      return rule(
        typeof test.among === 'string' ? test : { ...test, among: rewrite(test.among, rule) },
      );
    case 'finds':
    case 'selects':
    case 'reached':
      return rule({ kind: test.kind, steps: rewriteSteps(test.steps, rule) });
    case 'call':
      return rule({
        ...test,
        arguments: test.arguments.map((argument) =>
          argument.kind === 'value'
            ? argument
            : { ...argument, search: { paths: rewritePaths(argument.search.paths, rule) } },
        ),
      });
    default:
      return rule(test);
  }
}
