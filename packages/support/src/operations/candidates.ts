// The live walk behind an iterator: the caller may change the tree at every `yield`.

import type { Hint, Host, Query } from '@joyquery/core';

/** Where the results of a forward path can lie, relative to the context. */
export interface Reach {
  /** The context itself can be one. */
  readonly self?: boolean;
  /** How many of its following siblings count as well as the context. */
  readonly siblings?: number;
  /** All that follows it counts. */
  readonly following?: boolean;
  /** None is the context or lies inside it. */
  readonly outside?: boolean;
  /** How many levels below those. */
  readonly depth?: number;
}

/** An element on the path to the current one, and the sibling that the walk came from. */
interface Level<N> {
  node: N;
  readonly parent: N | null;
  before: N | null;
}

/** Checking every ancestor at every result would be quadratic on a deep tree. */
const CHECKED_ANCESTORS = 16;

export function* candidates<N>(query: Query<N>, reach: Reach, hint: Hint): Generator<N> {
  const { host, origin } = query;
  const { parentNode, firstChild, next, previous, hasName } = host;
  const { names } = hint;
  const path: Level<N>[] = [];
  let siblingsLeft = Infinity;
  let maxLevels = reach.depth ?? Infinity;

  if (origin !== null && (reach.siblings || reach.following)) {
    for (let node: N | null = origin; node !== null;) {
      path.push({ node, parent: parentNode(node), before: previous(node) });
      node = reach.following ? host.parent(node) : null;
    }
    path.reverse();
    if (!reach.following) siblingsLeft = reach.siblings!;
    maxLevels++;
  } else {
    if (origin !== null && reach.self) yield origin;
    // Under a document, `self::` and `:scope` stand for the root element.
    if (origin === null) maxLevels++;
    const node = maxLevels > 0 ? firstChild(query.root!) : null;
    if (node !== null) path.push({ node, parent: query.root, before: null });
  }

  while (path.length > 0) {
    let level = path[path.length - 1];
    const { node } = level;
    let resumeAt: N | null | undefined;
    const isSkipped = reach.outside && node === origin;
    if (!isSkipped && (names === undefined || names.some((name) => hasName(node, name)))) {
      const after = next(node);
      yield node;
      resumeAt = recover(host, path, after);
      level = path[path.length - 1];
    }
    if (resumeAt === undefined) {
      const child = path.length < maxLevels && !isSkipped ? firstChild(node) : null;
      if (child !== null) {
        path.push({ node: child, parent: node, before: null });
        continue;
      }
      level.before = node;
      resumeAt = next(node);
    }
    while (resumeAt === null || (path.length === 1 && siblingsLeft-- === 0)) {
      path.pop();
      if (path.length === 0) return;
      level = path[path.length - 1];
      const isInPlace = parentNode(level.node) === level.parent;
      if (isInPlace) level.before = level.node;
      resumeAt = successor(host, level, null);
    }
    level.node = resumeAt;
  }
}

/** What now stands after the last place that the walk is sure of. */
function successor<N>(host: Host<N>, { parent, before }: Level<N>, after: N | null): N | null {
  if (parent === null) return null;
  if (before !== null && host.parentNode(before) === parent) return host.next(before);
  if (before !== null && after !== null && host.parentNode(after) === parent) return after;
  return host.firstChild(parent);
}

/**
 * Cuts `path` at an element that has left its place, and tells where to go on at that level.
 * `undefined` means that nothing has. `after` was the next sibling of the current element.
 */
function recover<N>(host: Host<N>, path: Level<N>[], after: N | null): N | null | undefined {
  const last = path.length - 1;
  for (let depth = Math.max(0, last - CHECKED_ANCESTORS); depth <= last; depth++) {
    if (host.parentNode(path[depth].node) === path[depth].parent) continue;
    path.length = depth + 1;
    return successor(host, path[depth], depth === last ? after : null);
  }
  // It may have moved among its siblings: then it is no longer between its old neighbours.
  const { node, before, parent } = path[last];
  if (host.previous(node) === before || (after !== null && host.next(node) === after))
    return undefined;
  if (before !== null && host.parentNode(before) !== parent) return undefined;
  const resumeAt = successor(host, path[last], after);
  for (let other = resumeAt; other !== null && other !== after; other = host.next(other)) {
    if (other === node) return undefined;
  }
  return resumeAt;
}
