// The types that users of `joyquery/xpath` see. They are structural, so they need no DOM lib.

/** An attribute, where the host has no attribute nodes. */
export interface PlainAttribute<E = object> {
  readonly nodeType: 2;
  readonly name: string;
  readonly localName: string;
  readonly value: string;
  readonly ownerElement: E;
}

/** The global `Node` where the consumer has the DOM lib. */
type DefaultNode = typeof globalThis extends { Node: { prototype: infer N } } ? N : object;

/** The type of any node in the library that `Context` comes from. */
export type XPathNode<Context> = Context extends null | undefined
  ? DefaultNode
  : Context extends { nodeType: unknown }
    ? LibraryNode<Context>
    : Context extends { root(): ArrayLike<infer Root> }
      ? LibraryNode<Root>
      : Context extends ArrayLike<infer Member>
        ? LibraryNode<Member>
        : DefaultNode;

type LibraryNode<Node> = Node extends { contains(other: infer Any): boolean }
  ? NonNullable<Any>
  : Node extends { childNodes: ArrayLike<infer Child> }
    ? Node | Child | PlainAttribute<Extract<Node | Child, { attribs: object } | { attrs: object }>>
    : Node;

/** Nodes are unique and in document order. */
export type XPathValue<N = object> = N[] | string | number | boolean;

/** What the caller gives to an expression: a value, a node, or a list of nodes. */
type Input = string | number | boolean | object;

export interface XPathOptions {
  /** URIs by prefix. */
  namespaces?: Readonly<Record<string, string>>;
  /** Values by name, without the `$`. */
  variables?: Readonly<Record<string, Input>>;
  /** Each takes `XPathValue`s. To give `null` or nothing is to give no nodes. */
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- the expression decides the types
  functions?: Readonly<Record<string, (...values: any[]) => Input | null | undefined>>;
  /** Whether a domhandler or node-html-parser tree is XML. Other hosts know. */
  xml?: boolean;
}

/** Any node, or a list of nodes. Without one, the global `document`. */
type Context = object | null | undefined;

type First<C> = XPathNode<C> | string | number | boolean | undefined;

export interface Select {
  <C extends Context = undefined>(
    expression: string,
    context?: C,
    options?: XPathOptions | false | null,
  ): XPathValue<XPathNode<C>>;
  <C extends Context>(expression: string, context: C, onlyFirst: true): First<C>;
}

export type SelectFirst = <C extends Context = undefined>(
  expression: string,
  context?: C,
  options?: XPathOptions | null,
) => First<C>;
