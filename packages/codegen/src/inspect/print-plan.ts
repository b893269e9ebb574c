import { keysOf } from '../keys';
import { foldPath } from '../passes/fold';
import type { Argument, Nth, Plan, Step, Test, Window } from '../plan';
import { canScan, isPlainScan, scanOf, type Scan } from '../search-strategy';
import { indexHintOf } from '../targets/hint';

const quote = JSON.stringify;
const indent = (lines: string[]): string[] => lines.map((line) => `  ${line}`);
const section = (heading: string, body: string[]): string[] =>
  body.length === 1 ? [`${heading}: ${body[0]}`] : [heading, ...indent(body)];
const ranks = (window?: Window): string => (window ? ` ${window.from} to ${window.to}` : '');

function printNth({ a, b, fromEnd }: Nth): string {
  return `position ${a === 0 ? b : `${a}n${b < 0 ? '' : '+'}${b}`}${fromEnd ? ' from the end' : ''}`;
}

function printSteps(steps: readonly Step[]): string[] {
  return steps.flatMap(({ axis, test, window, retraces, nth, except = [] }) => [
    ...except.flatMap((path) => section('drop', printSteps(path))),
    ...(retraces
      ? section(`is ${retraces.axis}${ranks(retraces.window)}`, printTest(retraces.test))
      : []),
    ...section(nth ? `${printNth(nth)} in the set` : axis + ranks(window), printTest(test)),
  ]);
}

function printArgument(argument: Argument): string[] {
  return argument.kind === 'value'
    ? [quote(argument.value)]
    : printSearch({ paths: argument.paths.map(foldPath) });
}

function printTest(test: Test): string[] {
  switch (test.kind) {
    case 'constant':
      return [test.value ? 'always' : 'never'];
    case 'and':
    case 'or':
      return section(test.kind === 'and' ? 'all of' : 'any of', test.tests.flatMap(printTest));
    case 'not':
      return section('not', printTest(test.test));
    case 'name':
    case 'qualified-name':
    case 'id':
    case 'class':
    case 'is-custom':
      return [`${test.kind} ${quote(test.name)}`];
    case 'namespace':
      return [`namespace ${quote(test.uri)}`];
    case 'attribute': {
      const name = quote(test.name) + (test.namespace ? ` in ${quote(test.namespace)}` : '');
      const value = test.comparison === 'present' ? '' : ` ${test.comparison} ${quote(test.value)}`;
      return [`attribute ${name}${value}${test.ignoresCase ? ' in any case' : ''}`];
    }
    case 'position': {
      const { among } = test;
      const heading = printNth(test);
      if (typeof among !== 'string') return section(`${heading} among`, printTest(among));
      return [among === 'type' ? `${heading} of its type` : heading];
    }
    case 'fact':
      return [test.fact];
    case 'state':
      return [`state ${test.pseudoClass}`];
    case 'language':
      return [`language ${quote(test.range)}`];
    case 'text':
      return [`text holds ${quote(test.text)}${test.ignoresCase ? ' in any case' : ''}`];
    case 'any-text':
      return [`text holds one of ${quote(test.texts)}${test.ignoresCase ? ' in any case' : ''}`];
    case 'dispatch':
      return section(
        `dispatch on ${test.attribute ?? 'name'}`,
        test.cases.flatMap(({ key, test: one }) => section(quote(key), printTest(one))),
      );
    case 'tidy-text':
      return [`tidy text ${test.isWhole ? 'is' : 'holds'} ${quote(test.text)}`];
    case 'text-matches':
      return [`tidy text matches /${test.pattern}/${test.flags}`];
    case 'outside':
      return test.operands ? section(test.label, test.operands.flatMap(printTest)) : [test.label];
    case 'finds':
    case 'selects':
    case 'reached':
      return section(test.kind === 'reached' ? 'reached by' : test.kind, printSteps(test.steps));
    case 'ranks':
      return section(`is ${test.axis}${ranks(test.window)}`, printTest(test.test));
    case 'call':
      return section(`call ${quote(test.name)}`, test.arguments.flatMap(printArgument));
  }
}

function printScan({ test, window }: Scan): string[] {
  const keys = indexHintOf(keysOf(test))
    .keys?.map((clause) => clause.join(' or '))
    .join(' and ');
  return section(`scan${keys ? ` for ${keys}` : ''}${ranks(window)}`, printTest(test));
}

function printSearch({ paths }: Plan): string[] {
  const walks = paths.every(isPlainScan) ? [] : paths;
  return [
    ...(paths.every(canScan) ? printScan(scanOf(paths)) : []),
    ...walks.flatMap(({ steps }) => ['walk', ...indent(printSteps(steps))]),
  ];
}

/** The search of a plan as indented text. */
export function printPlan(plan: Plan): string {
  return printSearch(plan).join('\n');
}
