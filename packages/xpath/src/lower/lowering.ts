// What the lowering to the plan works with.

import { ALWAYS, type Test } from '@joyquery/codegen';
import { ExtentAnalysis, type Extent } from '../analysis/extent';
import type { TypeOf } from '../analysis/positions';
import type { SimpleStep } from '../analysis/simplify';
import { Evaluation, type NodePredicate } from '../run/evaluation';
import { perNode } from '../run/memos';
import type { Expression } from '../syntax/ast';
import { stringify } from '../syntax/stringify';

/** Which nodes a plan will meet: the `elements` of a library's host, or all `nodes` of a `NodeHost`. */
export type Domain = 'elements' | 'nodes';

/** How names match. */
export interface NameRules {
  readonly html: boolean;
  /** A name with no prefix matches in a default namespace too, and a prefix may be the file's own. */
  readonly lenient: boolean;
  readonly namespaces: ReadonlyMap<string, string>;
}

/** The lowering hands what the plan cannot say to the value layer, through these. */
export interface Lowering {
  readonly rules: NameRules;
  readonly typeOf: TypeOf;
  /** The expression's value as a boolean, worked out with no further help from the plan. */
  condition(expression: Expression): NodePredicate;
  /** Runs a test of the `nodes` domain. */
  matcher(test: Test, source: Expression): NodePredicate;
  /** Whether the step leads to a node that passes `test`. */
  leadsTo(step: SimpleStep, test: NodePredicate): NodePredicate;
  /** Whether a `child` step from the node's parent keeps the node. */
  isKeptChild(step: SimpleStep): NodePredicate;
}

export type OutsideTest = Extract<Test, { kind: 'outside' }> & {
  readonly extent: Extent;
  readonly passes: NodePredicate;
};

export const isOutside = (test: Test): test is OutsideTest => test.kind === 'outside';

/** A test of the plan that calls the value layer. `source` says the same as `predicate`, in XPath. */
export function outside(source: Expression, predicate: NodePredicate, known?: Extent): OutsideTest {
  const extent = known ?? new ExtentAnalysis().visitCondition(source).extent;
  // A plan asks about a parent once for each child, so a costly answer is kept.
  const passes: NodePredicate = extent === 'tag' ? predicate : perNode(predicate);
  return {
    kind: 'outside',
    label: stringify(source),
    extent,
    passes,
    test(element, query) {
      const evaluation = Evaluation.of(query, element);
      const { host } = evaluation;
      const reading: object = query.host;
      // Any other host, such as the index, has its own handles for nodes, which must be converted.
      const isOwn = reading === host || reading === host.elements;
      return passes(
        isOwn ? (element as object) : host.unwrap(query.host.wrap(element)),
        evaluation,
      );
    },
  };
}

export function allOf(tests: readonly Test[]): Test {
  const needed = tests.filter((test) => test !== ALWAYS);
  return needed.length > 1 ? { kind: 'and', tests: needed } : (needed[0] ?? ALWAYS);
}
