import { MEMO_INTERVAL, memoFor, type Hint, type Query, type Predicate } from '@joyquery/core';
import { suitsNativeSearch } from './depth';

/** Whether a descendant passes `test`. Subtrees share their answers, so nested calls are linear. */
export function someDescendant<N>(
  query: Query<N>,
  root: N,
  test: Predicate<N>,
  hint?: Hint,
): boolean {
  const { firstChild, next, collect } = query.host;
  const isNative = hint && query.mayUseBuiltIn && suitsNativeSearch(query, root);
  // A search that the browser does alone needs no memo: nothing runs inside it.
  if (isNative && hint.exact === 'always') return collect(query, root, hint, test, 1).length > 0;
  let node = firstChild(root);
  if (node === null) return false;
  const memo = memoFor<N, boolean>(query, test);
  const known = memo.get(root);
  if (known !== undefined) return known;
  if (isNative) {
    const isFound = collect(query, root, hint, test, 1).length > 0;
    memo.set(root, isFound);
    return isFound;
  }

  const open = [root];
  /** For each open element, the value of `steps` when it was entered. */
  const entered = [-MEMO_INTERVAL];
  for (let steps = 0; ; steps++) {
    while (node === null) {
      const finished = open.pop()!;
      const start = entered.pop()!;
      if (steps - start >= MEMO_INTERVAL) {
        memo.set(finished, false);
        steps = start;
      }
      if (finished === root) return false;
      node = next(finished);
    }
    if (test(node, query)) break;
    const child: N | null = firstChild(node);
    const below: boolean | undefined = child !== null && memo.get(node);
    if (below) break;
    if (below === undefined) {
      open.push(node);
      entered.push(steps);
    }
    node = below === undefined ? child : next(node);
  }
  for (const ancestor of open) memo.set(ancestor, true);
  return true;
}
