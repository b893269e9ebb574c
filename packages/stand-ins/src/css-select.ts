// `joyquery/css-select`: the API of css-select 6 and 7. Where they differ, it answers as 7 does.

import { cached } from './select/cache';
import { ALIASES } from './select/lower/aliases';
import { adapterOf, Matcher, searchByPredicate } from './select/matcher';
import { read } from './select/read/read';
import { Selector } from './select/selector';
import { prepareContext as rootsOf } from './select/tree/roots';
import type {
  Adapter,
  AnyAdapter,
  AnyOptions,
  CompiledQuery,
  Options,
  Query,
  TreeNode,
} from './select/types';

export type { Adapter, CompiledQuery, Options, Query };

const NO_OPTIONS: AnyOptions = {};

const selectorOf = cached((text) => new Selector(read(text, 7), 7));

/** Lets a search with a compiled selector run as one query, and not as one for each element. */
const MATCHER = Symbol('matcher');
type Predicate = CompiledQuery<TreeNode> & { [MATCHER]?: Matcher };

/** cheerio-select calls this with what css-what has parsed. */
export function _compileToken(): never {
  throw new TypeError(
    'joyquery/css-select takes a selector as a string, not as parsed tokens. If they come from ' +
      'cheerio-select, replace both packages: cheerio-select with joyquery/cheerio-select too.',
  );
}

function matcherOf(selector: unknown, options: AnyOptions, place?: unknown): Matcher {
  if (typeof selector === 'string') {
    return new Matcher(selectorOf(selector), options, place as TreeNode | undefined);
  }
  if (Array.isArray(selector)) _compileToken();
  throw new TypeError(`Expected a selector as a string, not ${typeof selector}`);
}

function search(query: unknown, place: unknown, given: unknown, limit: number): unknown[] {
  const options = (given ?? NO_OPTIONS) as AnyOptions;
  const adapter = adapterOf(options);
  const predicate = typeof query === 'function' ? (query as Predicate) : null;
  const matcher = predicate ? predicate[MATCHER] : matcherOf(query, options, place);
  const reachesSiblings = predicate ? predicate.shouldTestNextSiblings : matcher!.reachesSiblings;
  const roots = {
    nodes: rootsOf(place as TreeNode, adapter, reachesSiblings) ?? [],
    enters: options.xmlMode ? 'elements' : 'elements-but-templates',
  } as const;
  if (matcher?.adapter === adapter) return matcher.search(roots, limit);
  return searchByPredicate(predicate!, roots, options, limit);
}

/** The matches under a node, or among the nodes of an array and under them, in document order. */
export function selectAll<Node, ElementNode extends Node>(
  query: Query<ElementNode>,
  elements: Node | Node[],
  options?: Options<Node, ElementNode>,
): ElementNode[] {
  return search(query, elements, options, Infinity) as ElementNode[];
}

/** The first of what `selectAll` would give. */
export function selectOne<Node, ElementNode extends Node>(
  query: Query<ElementNode>,
  elements: Node | Node[],
  options?: Options<Node, ElementNode>,
): ElementNode | null {
  return (search(query, elements, options, 1)[0] ?? null) as ElementNode | null;
}

export function is<Node, ElementNode extends Node>(
  element: ElementNode,
  query: Query<ElementNode>,
  options?: Options<Node, ElementNode>,
): boolean {
  if (typeof query === 'function') return query(element);
  const matcher = matcherOf(query, (options ?? NO_OPTIONS) as AnyOptions);
  return matcher.adapter.isTag(element as TreeNode) && matcher.matches(element as TreeNode);
}

/** The caller may change its options once the selector is compiled. */
function lastingMatcher(selector: string, given: unknown, context: unknown): Matcher {
  const options = (given ?? NO_OPTIONS) as AnyOptions;
  const { pseudos } = options;
  // A spread would lose what is inherited, such as the methods of a class.
  const copy: Record<keyof AnyOptions, unknown> = {
    xmlMode: options.xmlMode,
    lowerCaseTags: options.lowerCaseTags,
    lowerCaseAttributeNames: options.lowerCaseAttributeNames,
    quirksMode: options.quirksMode,
    pseudos: pseudos && Object.setPrototypeOf({ ...pseudos }, pseudos),
    rootFunc: options.rootFunc,
    adapter: options.adapter,
    equals: options.equals,
    context: options.context,
    relativeSelector: options.relativeSelector,
    cacheResults: options.cacheResults,
  };
  return matcherOf(selector, copy as AnyOptions, context);
}

/** A selector as a test of any node. It keeps nothing of the tree between calls. */
export function compile<Node, ElementNode extends Node>(
  selector: string,
  options?: Options<Node, ElementNode>,
  context?: Node | Node[],
): CompiledQuery<Node> {
  const matcher = lastingMatcher(selector, options, context);
  const predicate: Predicate = (node) => matcher.adapter.isTag(node) && matcher.matches(node);
  predicate[MATCHER] = matcher;
  return predicate as CompiledQuery<Node>;
}

/** As `compile`, for elements only. */
export function _compileUnsafe<Node, ElementNode extends Node>(
  selector: string,
  options?: Options<Node, ElementNode>,
  context?: Node | Node[],
): CompiledQuery<ElementNode> {
  const matcher = lastingMatcher(selector, options, context);
  const predicate: Predicate = (element) => matcher.matches(element);
  predicate[MATCHER] = matcher;
  predicate.shouldTestNextSiblings = matcher.reachesSiblings;
  return predicate as CompiledQuery<ElementNode>;
}

/** The nodes at which a search of `elements` starts. */
export function prepareContext<Node, ElementNode extends Node>(
  elements: Node | Node[],
  adapter: Adapter<Node, ElementNode>,
  shouldTestNextSiblings = false,
): Node[] {
  const anyAdapter = adapter as unknown as AnyAdapter;
  return rootsOf(elements as TreeNode, anyAdapter, shouldTestNextSiblings) as Node[];
}

export { filters, pseudos } from './select/registries';
/** @deprecated It cannot be changed: use the `pseudos` option. */
export const aliases = ALIASES[7];

export default selectAll;
