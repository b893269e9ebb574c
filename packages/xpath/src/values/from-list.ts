// An expression whose context is a list of nodes. Its value is the union of theirs.

import { simplify } from '../analysis/simplify';
import { focusOn } from '../run/evaluation';
import type { Expression } from '../syntax/ast';
import { isRelativePath } from '../syntax/expressions';
import type { Compiler } from './compiler';
import { compileNodes } from './node-sets';
import type { Stage } from './ranked-steps';
import { compileSteps } from './stages';

/** A path is walked from all the nodes at once, which shares the work between them. */
export function compileFromList(
  expression: Expression,
  wantsFirst: boolean,
  compiler: Compiler,
): Stage {
  if (isRelativePath(expression)) {
    return compileSteps(simplify(expression.steps, compiler.typeOf), wantsFirst, compiler);
  }
  if (expression.kind === 'union') {
    const parts = expression.operands.map((one) => compileFromList(one, wantsFirst, compiler));
    return (nodes, evaluation) =>
      evaluation.host.sort(parts.flatMap((part) => part(nodes, evaluation)));
  }
  const evaluate = compileNodes(expression, wantsFirst, compiler);
  return (nodes, evaluation) => {
    // An absolute path gives the same array each time.
    const sets = new Set(nodes.map((node) => evaluate(focusOn(node, evaluation))));
    return evaluation.host.sort([...sets].flat());
  };
}
