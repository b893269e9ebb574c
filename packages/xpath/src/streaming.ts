// What a reader needs to know to run an expression on a file a record at a time.

import { ALWAYS, type Path, type Step as PlanStep, type Test } from '@joyquery/codegen';
import { ExtentAnalysis, type Extent } from './analysis/extent';
import { nthOf, positionRuleOf } from './analysis/positions';
import { asWritten, simplify } from './analysis/simplify';
import { CompiledXPath } from './compiled-xpath';
import { countLeadingSteps, lowerLeadingSteps } from './lower/leading-steps';
import { isOutside } from './lower/lowering';
import { countPlanSteps, lowerSteps } from './lower/steps';
import type { Expression, Filter, LocationPath } from './syntax/ast';
import { relativePath } from './syntax/expressions';
import { stringify, stringifyStep } from './syntax/stringify';
import { Compiler } from './values/compiler';

export type Streaming =
  | {
      /** From the document to the records, which are elements. */
      readonly paths: Path[];
      /** From the records to the results, which lie inside them. `null` if they are the results. */
      readonly rest: CompiledXPath | null;
    }
  | {
      /** The part of the expression that needs the whole file. */
      readonly obstacle: string;
    };

interface Split {
  readonly path: Path;
  readonly rest: LocationPath;
}

/** `(//item)[1]`, as jQuery's `item:first`. */
function splitFilter({ source, predicates }: Filter, compiler: Compiler): Split | null {
  const split = splitAtRecords(source, compiler);
  if (split === null || split.rest.steps.length > 0) return null;
  const steps: PlanStep[] = [...split.path.steps];
  for (const predicate of predicates) {
    const rule = positionRuleOf(predicate, compiler.typeOf);
    const nth = rule && nthOf(rule);
    if (nth === null) return null;
    steps.push({ axis: 'set', test: ALWAYS, nth });
  }
  return { ...split, path: { ...split.path, steps } };
}

function splitAtRecords(expression: Expression, compiler: Compiler): Split | null {
  if (expression.kind === 'filter') return splitFilter(expression, compiler);
  if (expression.kind !== 'path') return null;
  const steps = simplify(expression.steps, compiler.typeOf);
  const restAfter = (count: number): LocationPath => relativePath(asWritten(steps.slice(count)));
  if (typeof expression.start === 'string') {
    const count = countLeadingSteps(steps, compiler);
    return count === 0
      ? null
      : { path: lowerLeadingSteps(steps, count, compiler), rest: restAfter(count) };
  }
  const start = splitAtRecords(expression.start, compiler);
  if (start === null || start.rest.steps.length > 0) return null;
  const count = countPlanSteps(steps, 'elements', compiler);
  const further = lowerSteps(steps.slice(0, count), 'elements', compiler);
  return {
    path: { ...start.path, steps: [...start.path.steps, ...further] },
    rest: restAfter(count),
  };
}

function causeOf({ cause }: ExtentAnalysis): string {
  return 'axis' in cause! ? stringifyStep({ ...cause, predicates: [] }) : stringify(cause!);
}

/** For an expression whose context is an XML document. The paths may still be unfit to stream. */
export function streamingOf(xpath: CompiledXPath): Streaming {
  const { syntax, namespaces, lenient } = xpath;
  const whole = { obstacle: syntax.text };
  if (syntax.variables.size + syntax.functions.size > 0) return whole;
  const compiler = new Compiler(xpath.targetFor(false), false);
  const operands = syntax.ast.kind === 'union' ? syntax.ast.operands : [syntax.ast];
  const splits = operands.flatMap((operand) => splitAtRecords(operand, compiler) ?? []);
  const rests = new Set(splits.map(({ rest }) => stringify(rest)));
  if (splits.length < operands.length || rests.size > 1) return whole;

  const paths = splits.map(({ path }) => path);
  const { rest: ast } = splits[0];
  if (ast.steps.length === 0) return { paths, rest: null };
  const analysis = new ExtentAnalysis().visitValue(ast);
  if (analysis.extent === 'document') return { obstacle: causeOf(analysis) };
  // An ancestor's attribute would come once for each record below it.
  if (analysis.mayLeave(ast)) return { obstacle: stringify(ast) };
  return {
    paths,
    rest: new CompiledXPath({ ...syntax, text: stringify(ast), ast }, namespaces, lenient),
  };
}

/** What a test in the paths of `streamingOf` reads, seen from the element that it is asked about. */
export const extentOf = (test: Test): Extent => (isOutside(test) ? test.extent : 'tag');

/** `null` if the expression reads only its context's subtree, and the tags that are open around it. */
export function obstacleInField({ syntax }: CompiledXPath): string | null {
  const analysis = new ExtentAnalysis().visitValue(syntax.ast);
  return analysis.extent === 'document' ? causeOf(analysis) : null;
}
