import { memoFor } from '@joyquery/core';
import type { TreeNode } from '../tree/node-reader';
import type { Evaluation } from './evaluation';

type OfNode<T> = (node: TreeNode, evaluation: Evaluation) => T;

/** Works the answer out once for each node in an evaluation. */
export function perNode<T>(compute: OfNode<T>): OfNode<T> {
  return (node, evaluation) => {
    const known = memoFor<TreeNode, T>(evaluation.query, compute);
    let answer = known.get(node);
    if (answer === undefined) known.set(node, (answer = compute(node, evaluation)));
    return answer;
  };
}

export function perEvaluation<T>(
  create: (evaluation: Evaluation) => T,
): (evaluation: Evaluation) => T {
  return (evaluation) => {
    const memo = evaluation.query.memo!;
    let made = memo.get(create) as T | undefined;
    if (made === undefined) memo.set(create, (made = create(evaluation)));
    return made;
  };
}
