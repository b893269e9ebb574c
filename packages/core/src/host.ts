// The contract between emitted code and a tree. `N` is whatever the host walks fastest: a public
// node, the private object behind it, or an integer in an index.

import type { ChangeSignal } from './change-signal';

export const ELEMENT_NODE = 1;
export const DOCUMENT_NODE = 9;
export const FRAGMENT_NODE = 11;

export type Predicate<N> = (element: N, query: Query<N>) => unknown;
/** One move along a chain of elements. */
export type Move<N> = (element: N, query: Query<N>) => N | null;

/** Lower-case `name`, `.class`, `#id` and `[attribute` keys, of which an element has at least one. */
export type KeyClause = readonly string[];

/** What every match is known to have. A host may skip other elements; the test has the last word. */
export interface Hint {
  /** It has one of these names, as `hasName` takes them. */
  readonly names?: readonly string[];
  readonly attribute?: string;
  readonly keys?: readonly KeyClause[];
  /** Each of these fits one of its ancestors. */
  readonly ancestorKeys?: readonly KeyClause[];
  /** It matches this standard selector. */
  readonly css?: string;
  /** When whatever matches `css` passes the test: always, or where the context is no element. */
  readonly exact?: 'always' | 'at-top';
}

export interface Attribute {
  readonly namespaceURI: string | null;
  readonly localName: string;
  /** With its prefix. */
  readonly name: string;
  readonly value: string;
}

/**
 * One library's tree, for one kind of document. No member uses `this`. In HTML, names are passed in
 * lower case and match in any case. Moves skip other nodes than elements, and template contents.
 */
export interface Host<N> {
  readonly html: boolean;
  /** Whether `querySelectorAll` and `matches` of this library deserve a try. */
  readonly trustsBuiltIn: boolean;
  /** Where the library, and not only its user, puts methods on a node itself. */
  isStockMethod?(method: unknown, name: string): boolean;
  unwrap(node: object): N;
  wrap(node: N): object;
  nodeType(node: N): number;
  /** The parent, be it an element, a document or a fragment. */
  parentNode(node: N): N | null;
  parent(node: N): N | null;
  firstChild(node: N): N | null;
  next(node: N): N | null;
  previous(node: N): N | null;
  /** The child elements and texts. */
  content(element: N): (N | string)[];
  /** In HTML, in lower case. */
  localName(element: N): string;
  /** With its prefix. It is asked for in XML only. */
  qualifiedName(element: N): string;
  hasName(element: N, name: string): boolean;
  namespace(element: N, query: Query<N>): string | null;
  /** Siblings of one name are known to be in one namespace. */
  readonly namespaceFollowsName?: boolean;
  /** The value of an attribute in no namespace. */
  attribute(element: N, name: string): string | null;
  attributes(element: N, query: Query<N>): Attribute[];
  /** Whether a pseudo-class such as `:checked` or `:dir(rtl)` holds. */
  state(element: N, pseudoClass: string, query: Query<N>): boolean;
  inQuirksMode(node: N): boolean;
  /** The first `limit` descendants that pass `test`, in document order. `limit` is at least 1. */
  collect(query: Query<N>, root: N, hint: Hint, test: Predicate<N>, limit: number): N[];
  /** The index: `collect` goes by a hint's `keys`. */
  readonly isIndex?: boolean;
  /** A browser's own DOM: `collect` makes use of the hint's `css`, and there is `text`. */
  readonly isNative?: boolean;
  text?(element: N): string;
  /** Unique and in document order, if the host has a shortcut to that. */
  sort?(elements: N[]): N[] | null;
  /** Where the tree can be indexed. */
  readonly reader?: IndexReader<N>;
  /** Where changes to the tree under `top` can be detected exactly and at once. It may find that they cannot. */
  watch?(top: N): ChangeSignal<N> | undefined;
}

/** How the index reads a tree. A cell is whatever holds an attribute's value: a node, or the text. */
export interface IndexReader<N, Cell = unknown> {
  /** In any letter case, and in XML with any prefix. */
  writtenName(element: N): string;
  /** It leaves prefixes out, so a colon is part of the local name. */
  readonly omitsPrefixes?: boolean;
  /** Visits those that `attribute` can find. */
  eachAttribute(element: N, visit: (writtenName: string, cell: Cell) => void): void;
  valueOf(cell: Cell): string | null;
  /** The change signal misses new values. */
  readonly hidesValueChanges?: boolean;
  /** The user's code can run between a change to this attribute and the signal. */
  readonly lateAttribute?: string;
}

export interface BoundFunctions {
  /** The pseudo-classes of the selector that the user has a function for. */
  readonly byName: ReadonlyMap<string, (...args: unknown[]) => unknown>;
  /** The caller's `functions`. */
  readonly source: object;
}

/** One run of a selector. Nothing it learns outlives it. */
export interface Query<N> {
  readonly host: Host<N>;
  /** The context; `null` in `matches`, where paths start above the whole tree. */
  readonly root: N | null;
  /** The context if that is an element. */
  readonly origin: N | null;
  /** What `:scope` matches. */
  readonly scope: N | null;
  readonly functions: BoundFunctions | null;
  /** The nodes of a context that is a list, in `Program.searchAtOnce`. */
  readonly starts?: N[];
  /** The host may call `querySelectorAll` for candidates. */
  mayUseBuiltIn: boolean;
  /** How many elements `collect` has looked at; on the index, how many a walk would have. */
  visited: number;
  /** Steps left before searches start to memoise, which a short query is faster without. */
  fuel: number;
  quirks: boolean | undefined;
  memo: Map<unknown, unknown> | undefined;
}
