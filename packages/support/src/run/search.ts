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

/**
 * The contexts that have had a long walk, with its length, and those given to `index()`, with
 * `Infinity`. Others never look for an index.
 */
const largeContexts = new WeakMap<object, number>();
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

function noteDistance(program: Program, extent: Extent, visited: number): void {
  (program.distances ??= { all: undefined, first: undefined })[extent] = visited;
}

/** How many elements a walk would visit. */
function expectedWork({ distances }: Program, extent: Extent, size: number): number {
  if (extent === 'first') return Math.min(size, distances?.first ?? 0);
  return size === Infinity ? size : Math.min(size, distances?.all ?? size);
}

function searchIndex(
  call: Call,
  root: unknown,
  extent: Extent,
  isAutomatic: boolean,
): object[] | null {
  const { program, context } = call;
  const size = largeContexts.get(context);
  const tree = size === undefined ? undefined : treeOf(call.host, root, false);
  if (size === Infinity && !tree?.isPinned) {
    largeContexts.delete(context);
    return null;
  }
  if (tree === undefined || !(isAutomatic || tree.isPinned)) return null;
  const built = tree.current(expectedWork(program, extent, size!));
  if (built === undefined) return null;
  return withIndexedHost(call.host, built, (host) => {
    let number = built.contexts.get(context);
    if (number === undefined) built.contexts.set(context, (number = host.unwrap(context)));
    if (number === NONE) return null;
    const query = queryUnder(host, number, null);
    const found = find(program, query, extent);
    noteDistance(program, extent, query.visited);
    tree.noteUse(query.visited);
    return publicNodesOf(built.snapshot, found);
  });
}

export function search(call: Call, extent: Extent): object[] {
  const { program, context, host, functions, settings } = call;
  const root = host.unwrap(context);
  const isAutomatic = settings?.auto_index ?? globals.SETTINGS.auto_index;
  // A custom function may change the tree while it is being searched.
  const indexed = functions === null ? searchIndex(call, root, extent, isAutomatic) : null;
  if (indexed !== null) return indexed;

  const query = queryFor(call);
  const found = evaluate(program, query, extent);
  const { visited } = query;
  if (visited >= LONG_WALK || largeContexts.has(context)) noteDistance(program, extent, visited);
  if (visited >= LONG_WALK && functions === null) {
    const tree = treeOf(host, root, isAutomatic && host.watch !== undefined);
    if (tree && (isAutomatic || tree.isPinned)) {
      largeContexts.set(context, Math.max(visited, largeContexts.get(context) ?? 0));
      tree.noteWalk(visited);
    }
  }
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
    largeContexts.set(held, Infinity);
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
