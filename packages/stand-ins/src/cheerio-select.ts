// `joyquery/cheerio-select`: the API of cheerio-select 2, which is css-select 5 with jQuery's
// positions, on domhandler's trees.

import { filterByList, rootsOf, selectByList, someByList } from './cheerio/evaluate';
import type { RootedOptions } from './cheerio/evaluate';
import { splitIntoStages } from './cheerio/stages';
import { cached } from './select/cache';
import { ALIASES } from './select/lower/aliases';
import { searchByPredicate } from './select/matcher';
import { read } from './select/read/read';
import type { CompiledQuery, Options as SelectOptions, TreeNode } from './select/types';

/** What every node of domhandler has, in any of its versions. */
export interface AnyNode {
  type: string;
}

/** The elements of a tree of `Node`s. */
export type ElementOf<Node extends AnyNode> = Node extends { attribs: object }
  ? Node
  : Node extends { children: (infer Child)[] } | { parent: { children: (infer Child)[] } | null }
    ? Extract<Child, AnyNode & { attribs: object }>
    : Node & { attribs: Record<string, string> };

export interface Options<Node extends AnyNode = AnyNode> extends SelectOptions<
  Node | ElementOf<Node>,
  ElementOf<Node>
> {
  /** The document, in which a filter counts positions. By default, that of the first node. */
  root?: AnyNode;
}

type Predicate<Node extends AnyNode> = (element: ElementOf<Node>) => boolean;

const NO_OPTIONS = {};

const listOf = cached((text) => splitIntoStages(read(text, 5)));

/** The first `limit` matches under a node, or among the nodes of an array and under them. */
export function select<Node extends AnyNode>(
  selector: string | Predicate<Node>,
  root: Node | Node[],
  options: Options<Node> = NO_OPTIONS,
  limit = Infinity,
): ElementOf<Node>[] {
  if (typeof selector !== 'function') {
    const list = listOf(String(selector));
    return selectByList(list, root, options as RootedOptions, limit) as ElementOf<Node>[];
  }
  const predicate = selector as CompiledQuery<TreeNode>;
  const roots = rootsOf(root, predicate.shouldTestNextSiblings);
  return searchByPredicate(predicate, roots, NO_OPTIONS, Infinity) as ElementOf<Node>[];
}

/** The nodes that match, in the order given. */
export function filter<Node extends AnyNode>(
  selector: string,
  nodes: Node[],
  options: Options<Node> = NO_OPTIONS,
): ElementOf<Node>[] {
  const list = listOf(String(selector));
  return filterByList(list, nodes, options as RootedOptions) as ElementOf<Node>[];
}

export function some<Element extends AnyNode>(
  elements: Element[],
  selector: string | ((element: Element) => boolean),
  options: Options<Element> = NO_OPTIONS,
): boolean {
  if (typeof selector === 'function') return elements.some(selector);
  return someByList(listOf(String(selector)), elements, options as RootedOptions);
}

export function is<Element extends AnyNode>(
  element: Element,
  selector: string | ((element: Element) => boolean),
  options: Options<Element> = NO_OPTIONS,
): boolean {
  return some([element], selector, options);
}

export { filters, pseudos } from './select/registries';
/** @deprecated It cannot be changed: use the `pseudos` option. */
export const aliases = ALIASES[5];
