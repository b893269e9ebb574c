// The public types of css-select and cheerio-select.

/** How to read a tree. */
export interface Adapter<Node, ElementNode extends Node> {
  isTag: (node: Node) => node is ElementNode;
  getAttributeValue: (element: ElementNode, name: string) => string | undefined;
  getChildren: (node: Node) => Node[];
  getName: (element: ElementNode) => string;
  getParent: (element: ElementNode) => Node | null;
  /** All the children of the node's parent, the node among them. */
  getSiblings: (node: Node) => Node[];
  getText: (node: Node) => string;
  hasAttrib: (element: ElementNode, name: string) => boolean;
  /** Drops the repeats, and the nodes that have an ancestor in the list. */
  removeSubsets: (nodes: Node[]) => Node[];
  prevElementSibling?: (node: Node) => ElementNode | null;
  /** For trees in which several objects stand for one node. */
  equals?: (a: Node, b: Node) => boolean;
  isHovered?: (element: ElementNode) => boolean;
  isVisited?: (element: ElementNode) => boolean;
  isActive?: (element: ElementNode) => boolean;
}

export interface Options<Node, ElementNode extends Node> {
  /** Names and values keep their letter case, and `<template>` is an element like any other. */
  xmlMode?: boolean;
  /** Lower-cases the selector's tag names in `xmlMode` too. */
  lowerCaseTags?: boolean;
  /** Lower-cases the selector's attribute names in `xmlMode` too. */
  lowerCaseAttributeNames?: boolean;
  /** Classes and ids match in any letter case. */
  quirksMode?: boolean;
  /** More pseudo-classes: a selector, or a function of the element and the argument's text. */
  pseudos?:
    Record<string, string | ((element: ElementNode, value?: string | null) => boolean)> | undefined;
  /** A test that the element of the leftmost compound must pass. */
  rootFunc?: (element: ElementNode) => boolean;
  /** Without one, the tree is domhandler's. */
  adapter?: Adapter<Node, ElementNode> | undefined;
  /** Takes the place of the adapter's. */
  equals?: (a: Node, b: Node) => boolean;
  /** What `:scope` matches. By default, the place that is searched. */
  context?: Node | Node[];
  /** `false` lets a selector start outside the context, and forbids a leading combinator. */
  relativeSelector?: boolean;
  /** `false` stops `:has()` and `:contains()` from trusting a miss on an ancestor. */
  cacheResults?: boolean;
}

export interface CompiledQuery<ElementNode> {
  (node: ElementNode): boolean;
  /** Matches may lie among the following siblings of the place that is searched. */
  shouldTestNextSiblings?: boolean;
}

export type Query<ElementNode> = string | CompiledQuery<ElementNode>;

// Inside the package a node is opaque: only its adapter knows what it is.
export type TreeNode = object;
export type AnyOptions = Options<TreeNode, TreeNode>;
export interface AnyAdapter extends Omit<Adapter<TreeNode, TreeNode>, 'isTag'> {
  isTag: (node: TreeNode) => boolean;
}
