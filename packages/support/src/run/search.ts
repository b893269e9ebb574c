// Runs a search on the index where there is one, and on the tree otherwise.

import {
  checkContext,
  contextsOf,
  isXmlList,
  FRAGMENT_NODE,
  queryUnder,
  topOf,
  type CallSettings,
  type Host,
  type IndexHandle,
  type Program,
} from '@joyquery/core';
import { hostOf, isInBrowser } from '@joyquery/hosts';
import { NONE, publicNodesOf, TreeIndex, withIndexedHost } from '@joyquery/indexer';
import { queryFor, type Call } from './built-in';
import { evaluate, find, type Extent } from './evaluate';
import { globals } from '../globals';

/** A shorter walk is not worth any bookkeeping. */
const LONG_WALK = 200;

interface LargeContext {
  /** Its longest walk, or `Infinity` if it was given to `index()`. */
  size: number;
  /** How far recent searches for a first match have gone, with selectors that were new. */
  newDistance: number;
}

/** The contexts that have had a long walk, or were given to `index()`. Others never look for an index. */
const largeContexts = new WeakMap<object, LargeContext>();
const trees = new WeakMap<object, TreeIndex<unknown>>();

/** `undefined` for a shadow tree: `:host` leads out of it, and so out of its index. */
function treeOf(
  host: Host<unknown>,
  root: unknown,
  creates: boolean,
): TreeIndex<unknown> | undefined {
  const top = topOf(host, root) as object;
  let tree = trees.get(top);
  if (tree?.host === host) return tree;
  if (!creates || (host.nodeType(top) === FRAGMENT_NODE && 'host' in host.wrap(top)))
    return undefined;
  trees.set(top, (tree = new TreeIndex(host, top)));
  return tree;
}

function noteDistance(
  program: Program,
  large: LargeContext,
  extent: Extent,
  visited: number,
): void {
  const distances = (program.distances ??= { all: undefined, first: undefined });
  if (extent === 'first' && distances.first === undefined)
    large.newDistance += (visited - large.newDistance) / 4;
  distances[extent] = visited;
}

/** How many elements a walk would visit. */
function expectedWork(
  { distances }: Program,
  extent: Extent,
  { size, newDistance }: LargeContext,
): number {
  if (extent === 'first') return Math.min(size, distances?.first ?? newDistance);
  return size === Infinity ? size : Math.min(size, distances?.all ?? size);
}

function searchIndex(
  call: Call,
  large: LargeContext,
  extent: Extent,
  isAutomatic: boolean,
): object[] | null {
  const { program, context } = call;
  const tree = treeOf(call.host, call.host.unwrap(context), false);
  if (large.size === Infinity && !tree?.isPinned) {
    largeContexts.delete(context);
    return null;
  }
  if (tree === undefined || !(isAutomatic || tree.isPinned)) return null;
  const built = tree.current(expectedWork(program, extent, large));
  if (built === undefined) return null;
  return withIndexedHost(call.host, built, (host) => {
    let number = built.contexts.get(context);
    if (number === undefined) built.contexts.set(context, (number = host.unwrap(context)));
    if (number === NONE) return null;
    const query = queryUnder(host, number, null);
    const found = find(program, query, extent);
    noteDistance(program, large, extent, query.visited);
    tree.noteUse(query.visited);
    return publicNodesOf(built.snapshot, found);
  });
}

export function search(call: Call, extent: Extent): object[] {
  const { program, context, host, functions, settings } = call;
  let large = largeContexts.get(context);
  const isAutomatic = settings?.auto_index ?? globals.SETTINGS.auto_index;
  // A custom function may change the tree while it is being searched.
  const indexed =
    large && functions === null ? searchIndex(call, large, extent, isAutomatic) : null;
  if (indexed !== null) return indexed;

  const query = queryFor(call);
  const found = evaluate(program, query, extent);
  const { visited } = query;
  if (visited >= LONG_WALK && functions === null) {
    const tree = treeOf(host, query.root, isAutomatic && host.watch !== undefined);
    if (tree && (isAutomatic || tree.isPinned)) {
      large = largeContexts.get(context) ?? { size: 0, newDistance: 0 };
      large.size = Math.max(large.size, visited);
      largeContexts.set(context, large);
      tree.noteWalk(visited);
    }
  }
  if (large) noteDistance(program, large, extent, visited);
  return found;
}

/**
 * Indexes the tree that holds `context` now. Where the host has no change signal (domhandler, xmldom),
 * call `refresh()` after a change.
 */
export function index(context: object, settings?: Pick<CallSettings, 'xml'>): IndexHandle {
  const root = context && contextsOf(context)[0];
  if (!root) checkContext(root);
  const xml = settings?.xml ?? (root === context ? undefined : isXmlList(context));
  let tree: TreeIndex<unknown> | undefined;
  /** `null` once disposed, so that the handle holds nothing. */
  let held: object | null = root;
  // Once it has been looked up, the root may move to another tree: `refresh` follows it.
  function refresh(): void {
    if (held === null) return;
    const host = hostOf(held, xml);
    tree?.unpin();
    tree = isInBrowser(held) ? undefined : treeOf(host, host.unwrap(held), true);
    tree?.pin();
    largeContexts.set(held, { size: Infinity, newDistance: 0 });
  }
  refresh();
  return {
    refresh,
    dispose() {
      tree?.unpin();
      tree = undefined;
      held = null;
    },
  };
}
