// Axis steps taken a set at a time. Each gives unique elements, and stops where it has been before.

import {
  ELEMENT_NODE,
  entriesOf,
  type Linkable,
  nearest,
  once,
  treeTop,
  type Hint,
  type Move,
  type Query,
  type Predicate,
} from '@joyquery/core';

/** Where a path starts: at `node`, unless the context is a list. */
export function startsOf<N>(query: Query<N>, node: N | null): N[] {
  return query.starts ?? (node === null ? [] : [node]);
}

export function stepInPlace<N>(query: Query<N>, starts: N[], test: Predicate<N>): N[] {
  return starts.filter((element) => test(element, query));
}

export function stepOnce<N>(query: Query<N>, starts: N[], move: Move<N>, test: Predicate<N>): N[] {
  const reached = new Set(starts.map((start) => move(start, query)));
  return [...reached].filter((node): node is N => node !== null && Boolean(test(node, query)));
}

/** Takes `enter` once, or stays if that is `null`, and then `move` again and again. */
export function stepAlong<N>(
  query: Query<N>,
  starts: N[],
  enter: Move<N> | null,
  move: Move<N>,
  test: Predicate<N>,
): N[] {
  const found: N[] = [];
  const seen = starts.length > 1 && enter !== query.host.firstChild ? new Set<N>() : null;
  const isReverse = move === query.host.parent || move === query.host.previous;
  for (const start of starts) {
    const runStart = found.length;
    for (let node = enter ? enter(start, query) : start; node !== null; node = move(node, query)) {
      if (seen !== null && seen.size === seen.add(node).size) break;
      if (test(node, query)) found.push(node);
    }
    // Often that leaves nothing to sort.
    if (isReverse && found.length > runStart + 1) {
      for (const node of found.splice(runStart).reverse()) found.push(node);
    }
  }
  return found;
}

/** The descendant axes. The results are in document order if the starts are. */
export function stepDown<N>(
  query: Query<N>,
  starts: N[],
  includesStarts: boolean,
  hint: Hint,
  test: Predicate<N>,
): N[] {
  const { parent, collect, nodeType } = query.host;
  const all = new Set(starts);
  const isStart = (element: N): boolean => all.has(element);
  return starts.flatMap((start) => {
    if (starts.length > 1 && nearest(query, parent(start), parent, isStart) !== null) return [];
    const isMatch = includesStarts && nodeType(start) === ELEMENT_NODE && test(start, query);
    const below = collect(query, start, hint, test, Infinity);
    return isMatch ? [start, ...below] : below;
  });
}

/** A first step down from the context. In `matches`, that is from above the whole tree. */
export function stepFromContext<N>(
  query: Query<N>,
  includesContext: boolean,
  hint: Hint,
  test: Predicate<N>,
  from = 1,
  to = Infinity,
): N[] {
  const { collect, nodeType } = query.host;
  const root = query.root ?? treeTop(query);
  const isCandidate = (includesContext || query.root === null) && nodeType(root) === ELEMENT_NODE;
  let found: N[] = isCandidate && test(root, query) ? [root] : [];
  if (found.length < to) found = found.concat(collect(query, root, hint, test, to - found.length));
  return from > 1 ? found.slice(from - 1) : found;
}

/** Joins the windows of all the starts. `runsOn` says that two which meet are the same from there. */
export function stepWindows<N>(
  starts: N[],
  runsOn: boolean,
  walkWindow: (start: N, visit: Predicate<N>, query?: Query<N>) => void,
  query?: Query<N>,
): N[] {
  const found = new Set<N>();
  const visit = (element: N): boolean => found.size === found.add(element).size && runsOn;
  for (const start of starts) walkWindow(start, visit, query);
  return [...found];
}

/** Whether a path leads to the element. The path is walked once per query. */
export function isReached<N>(query: Query<N>, element: N, walk: (query: Query<N>) => N[]): boolean {
  return once(query, walk, () => new Set(walk(query))).has(element);
}

/** Runs paths that start from `startsOf`, from all of `starts`. `null` unless those are elements. */
export function walkFromAll<N>(paths: Linkable, query: Query<N>, starts: N[]): N[] | null {
  const { host } = query;
  if (starts.some((node) => host.nodeType(node) !== ELEMENT_NODE)) return null;
  return entriesOf(paths, host).all({ ...query, starts });
}
