// Location paths, and unions of them.

import { selectAll, selectOne } from '@joyquery/support';
import { asWritten, isBare, simplify, type SimpleStep } from '../analysis/simplify';
import { countLeadingSteps, lowerLeadingSteps } from '../lower/leading-steps';
import { plainAttributeOf } from '../lower/node-tests';
import type { Evaluator, Focus } from '../run/evaluation';
import { perNode } from '../run/memos';
import type { Expression, LocationPath } from '../syntax/ast';
import { stringify } from '../syntax/stringify';
import type { TreeNode } from '../tree/node-reader';
import type { Compiler } from './compiler';
import { compileNodes, type Nodes } from './node-sets';
import { compileSteps } from './stages';

type Start = 'root' | 'context';

const startNode = (start: Start, { node, evaluation }: Focus): TreeNode =>
  start === 'root' ? evaluation.rootOf(node) : node;

/** Runs the leading steps of each path as one selector list. */
function compileSearch(
  start: Start,
  paths: SimpleStep[][],
  wantsFirst: boolean,
  compiler: Compiler,
): Evaluator<Nodes> {
  const counts = paths.map((steps) => countLeadingSteps(steps, compiler));
  const lowered = paths.map((steps, place) => lowerLeadingSteps(steps, counts[place], compiler));
  const sources = paths.map((steps, place) =>
    stringify({ kind: 'path', start, steps: asWritten(steps.slice(0, counts[place])) }),
  );
  const program = compiler.target.createProgram(lowered, sources.join(' | '), 'search');
  // To stop at the first match, the engine tests each element of the tree in turn. For a path such
  // as `/a/b[2]/c` it is quicker to follow the steps and find all matches.
  const isPinpointed = (steps: SimpleStep[]): boolean =>
    steps[0].axis === 'child' && steps.some(({ ranking }) => ranking.length > 0);
  const stopsAtFirst = wantsFirst && !paths.every(isPinpointed);
  return (focus) => {
    const { host, settings } = focus.evaluation;
    const node = startNode(start, focus);
    if (host.kind(node) !== 'element' && host.kind(node) !== 'root') return [];
    const context = host.wrap(node);
    if (!stopsAtFirst) return selectAll(program, context, settings).map(host.unwrap);
    const first = selectOne(program, context, settings);
    return first === null ? [] : [host.unwrap(first)];
  };
}

/** `../item` is the same for all the children of one parent. */
function compileViaParent(
  rest: SimpleStep[],
  wantsFirst: boolean,
  compiler: Compiler,
): Evaluator<Nodes> {
  const walk = compileSteps(rest, wantsFirst, compiler);
  const fromParent = perNode((parent, evaluation) => walk([parent], evaluation));
  return ({ node, evaluation }) => {
    const parent = evaluation.host.parent(node);
    return parent === null ? [] : fromParent(parent, evaluation);
  };
}

export function compilePath(
  { start, steps: written }: LocationPath,
  wantsFirst: boolean,
  compiler: Compiler,
): Evaluator<Nodes> {
  const steps = simplify(written, compiler.typeOf);
  if (start === 'context' && compiler.repeats && steps.length > 1 && isBare(steps[0], 'parent')) {
    return compileViaParent(steps.slice(1), wantsFirst, compiler);
  }
  // Each selector search starts with empty memos, so a path that runs for many nodes uses none.
  const mayLead = typeof start === 'string' && !compiler.repeats;
  const rest = steps.slice(mayLead ? countLeadingSteps(steps, compiler) : 0);
  const keepsFirst =
    rest.length === 0 || (rest.length === 1 && plainAttributeOf(rest[0], compiler.rules) !== null);
  const starts: Evaluator<Nodes> =
    typeof start !== 'string'
      ? compileNodes(start, false, compiler)
      : rest.length < steps.length
        ? compileSearch(start, [steps], wantsFirst && keepsFirst, compiler)
        : (focus) => [startNode(start, focus)];
  if (rest.length === 0) return starts;
  const walk = compileSteps(rest, wantsFirst, compiler);
  return (focus) => walk(starts(focus), focus.evaluation);
}

/** The operands that are nothing but leading steps are searched together, as `h1, h2` is. */
export function compileUnion(
  operands: readonly Expression[],
  wantsFirst: boolean,
  compiler: Compiler,
): Evaluator<Nodes> {
  const lists: Record<Start, SimpleStep[][]> = { root: [], context: [] };
  const parts: Evaluator<Nodes>[] = [];
  for (const operand of operands) {
    const path = operand.kind === 'path' && !compiler.repeats ? operand : null;
    const steps = path ? simplify(path.steps, compiler.typeOf) : [];
    const isSearch = steps.length > 0 && countLeadingSteps(steps, compiler) === steps.length;
    if (isSearch && typeof path?.start === 'string') lists[path.start].push(steps);
    else parts.push(compileNodes(operand, wantsFirst, compiler));
  }
  for (const start of ['root', 'context'] as const) {
    if (lists[start].length > 0)
      parts.push(compileSearch(start, lists[start], wantsFirst, compiler));
  }
  return (focus) => {
    const sets = parts.map((part) => part(focus)).filter((nodes) => nodes.length > 0);
    return sets.length === 1 ? sets[0] : focus.evaluation.host.sort(sets.flat());
  };
}
