// The steps that the plan has no form for: attributes, and positions such as `ancestor::*[last()]`.

import { EVERY_POSITION, narrow, positionRuleOf, type PositionRule } from '../analysis/positions';
import type { SimpleStep } from '../analysis/simplify';
import { lowerStepTest } from '../lower/steps';
import { AxisSequences } from '../run/axis-sequences';
import { toBoolean } from '../run/conversions';
import type { Evaluation, NodePredicate } from '../run/evaluation';
import { perEvaluation, perNode } from '../run/memos';
import { nodesIn, SequenceSearch, sequenceOf, slice, type Sequence } from '../run/sequence';
import type { Expression } from '../syntax/ast';
import { relativePath } from '../syntax/expressions';
import type { TreeNode } from '../tree/node-reader';
import type { Compiler } from './compiler';
import { compileBoolean, compileNumber, compileValue } from './scalars';

type Narrowing = (sequence: Sequence, evaluation: Evaluation) => Sequence;
/** Takes a set of nodes to another. Neither has repeats, and neither need be in order. */
export type Stage = (nodes: readonly TreeNode[], evaluation: Evaluation) => TreeNode[];

function compileRule({ bounds, cycle }: PositionRule, compiler: Compiler): Narrowing {
  const limits = bounds.map(({ limit }) => compileNumber(limit, compiler));
  const { modulus, remainder } = cycle ?? { modulus: 1, remainder: 0 };
  return (sequence, evaluation) => {
    const focus = { node: sequence.at(0), position: 1, size: sequence.size, evaluation };
    const { from, to } = bounds.reduce(
      (window, { operator }, place) => narrow(window, operator, limits[place](focus)),
      EVERY_POSITION,
    );
    return slice(
      sequence,
      from + ((((remainder - from) % modulus) + modulus) % modulus),
      to,
      modulus,
    );
  };
}

function compilePredicate(predicate: Expression, compiler: Compiler): Narrowing {
  const rule = positionRuleOf(predicate, compiler.typeOf);
  if (rule !== null) return compileRule(rule, compiler);
  const type = compiler.typeOf(predicate);
  const compile = type === 'number' || type === 'unknown' ? compileValue : compileBoolean;
  const evaluate = compile(predicate, compiler);
  return (sequence, evaluation) => {
    const { size } = sequence;
    const kept = nodesIn(sequence).filter((node, place) => {
      const value = evaluate({ node, position: place + 1, size, evaluation });
      return typeof value === 'number' ? value === place + 1 : toBoolean(value);
    });
    return sequenceOf(kept);
  };
}

export function compilePredicates(
  predicates: readonly Expression[],
  compiler: Compiler,
): Narrowing {
  const narrowings = predicates.map((predicate) => compilePredicate(predicate, compiler.repeated));
  return (sequence, evaluation) => {
    for (const narrowing of narrowings) {
      if (sequence.size > 0) sequence = narrowing(sequence, evaluation);
    }
    return sequence;
  };
}

/** What the step keeps of its `rankAxis` from one node. */
export function compileSequence(
  step: SimpleStep,
  compiler: Compiler,
): (node: TreeNode, evaluation: Evaluation) => Sequence {
  const source = relativePath([{ axis: 'self', test: step.test, predicates: step.conditions }]);
  const test = compiler.matcher(lowerStepTest(step, 'nodes', compiler), source);
  const sequencesOf = perEvaluation(
    (evaluation) => new AxisSequences(evaluation.query, (node) => test(node, evaluation)),
  );
  const rank = compilePredicates(step.ranking, compiler);
  return (node, evaluation) => rank(sequencesOf(evaluation).along(step.rankAxis, node), evaluation);
}

export function compileRankedStep(step: SimpleStep, compiler: Compiler): Stage {
  const sequenceFrom = compileSequence(step, compiler);
  return (nodes, evaluation) => {
    const found = new Set<TreeNode>();
    // The test collects each node and fails it, so the search meets all and skips those it has met.
    const search = new SequenceSearch((node) => !found.add(node));
    for (const node of nodes) search.some(sequenceFrom(node, evaluation));
    return [...found];
  };
}

export function compileLeadsTo(
  step: SimpleStep,
  test: NodePredicate,
  compiler: Compiler,
): NodePredicate {
  const sequenceFrom = compileSequence(step, compiler);
  const searchOf = perEvaluation(
    (evaluation) => new SequenceSearch((node) => test(node, evaluation)),
  );
  return (node, evaluation) => searchOf(evaluation).some(sequenceFrom(node, evaluation));
}

export function compileIsKeptChild(step: SimpleStep, compiler: Compiler): NodePredicate {
  const sequenceFrom = compileSequence(step, compiler);
  const keptBy = perNode(
    (parent, evaluation) => new Set(nodesIn(sequenceFrom(parent, evaluation))),
  );
  return (node, evaluation) => {
    const parent = evaluation.host.parent(node);
    return parent !== null && keptBy(parent, evaluation).has(node);
  };
}
