// Steps from a set of nodes, a set at a time.

import { ALWAYS, type Path } from '@joyquery/codegen';
import { entriesOf } from '@joyquery/core';
import { asWritten, simpleStep, type SimpleStep } from '../analysis/simplify';
import { countPlanSteps, lowerSteps } from '../lower/steps';
import { impliedCall, relativePath } from '../syntax/expressions';
import { stringify } from '../syntax/stringify';
import { AttributeNode } from '../tree/attribute-node';
import type { TreeNode } from '../tree/node-reader';
import type { Compiler } from './compiler';
import { compileRankedStep, type Stage } from './ranked-steps';

const isAttribute = (node: TreeNode): boolean => node instanceof AttributeNode;
const isReverse = ({ axis }: SimpleStep): boolean => /^(ancestor|preceding)/.test(axis);

/** The engine passes over a start that is inside another. An attribute is, but is no descendant. */
const mayLoseAttributes = ({ axis, test }: SimpleStep): boolean =>
  axis === 'descendant-or-self' && test.kind === 'node';

function compilePlanSteps(steps: SimpleStep[], wantsFirst: boolean, compiler: Compiler): Stage {
  const lowered = lowerSteps(steps, 'nodes', compiler);
  if (wantsFirst && !isReverse(steps.at(-1)!)) {
    lowered.push({ window: { from: 1, to: 1 }, ...lowered.pop()! });
  }
  const source = stringify(relativePath(asWritten(steps)));
  // A `self` step is where the starts come in.
  const path: Path = { steps: [{ axis: 'self', test: ALWAYS }, ...lowered], isRelative: true };
  const program = compiler.target.createProgram([path], source, 'step');
  const walk: Stage = (nodes, { host, query }) => {
    if (nodes.length === 0) return [];
    query.starts = nodes as TreeNode[];
    return entriesOf(program, host).all(query);
  };
  if (!mayLoseAttributes(steps[0])) return walk;
  return (nodes, evaluation) => {
    if (!nodes.some(isAttribute)) return walk(nodes, evaluation);
    const groups = [nodes.filter(isAttribute), nodes.filter((node) => !isAttribute(node))];
    return [...new Set(groups.flatMap((group) => walk(group, evaluation)))];
  };
}

function stagesOf(path: SimpleStep[], wantsFirst: boolean, compiler: Compiler): Stage[] {
  const stages: Stage[] = [];
  for (const steps = [...path]; steps.length > 0;) {
    const planned = steps.slice(0, countPlanSteps(steps, 'nodes', compiler));
    const cut = planned.findIndex((step, place) => place > 0 && mayLoseAttributes(step));
    const taken = steps.splice(0, cut > 0 ? cut : Math.max(1, planned.length));
    stages.push(
      planned.length === 0
        ? compileRankedStep(taken[0], compiler)
        : compilePlanSteps(taken, wantsFirst && steps.length === 0, compiler),
    );
  }
  return stages;
}

/** On a reverse axis the first in document order is the farthest, which a ranked step jumps to. */
function seekingFirst(steps: SimpleStep[]): SimpleStep[] {
  const last = steps.at(-1);
  if (last === undefined || !isReverse(last) || last.ranking.length > 0) return steps;
  const farthest = simpleStep(last.axis, last.test, last.conditions, [impliedCall('last')]);
  return [...steps.slice(0, -1), farthest];
}

/**
 * From nodes in document order to nodes in document order. With `wantsFirst`, any but the first of
 * them may be left out.
 */
export function compileSteps(steps: SimpleStep[], wantsFirst: boolean, compiler: Compiler): Stage {
  const last = steps.at(-1);
  if (last?.axis === 'attribute') {
    // Attributes are in order if their owners are.
    const toOwners = compileSteps(steps.slice(0, -1), false, compiler);
    const toAttributes = compileRankedStep(last, compiler);
    return (nodes, evaluation) => toAttributes(toOwners(nodes, evaluation), evaluation);
  }
  const path = wantsFirst && compiler.repeats ? seekingFirst(steps) : steps;
  const stages = stagesOf(path, wantsFirst, compiler);
  const isOneWalk = stages.length === 1 && countPlanSteps(path, 'nodes', compiler) > 0;
  return (nodes, evaluation) => {
    const found = stages.reduce((set, stage) => stage(set, evaluation), nodes as TreeNode[]);
    // The engine keeps to document order where it starts from one node.
    const isInOrder = stages.length === 0 || (isOneWalk && nodes.length === 1);
    return isInOrder ? found : evaluation.host.sort(found);
  };
}
