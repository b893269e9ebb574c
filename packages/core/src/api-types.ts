// The types that users see. They are structural, so they need no host library and no DOM lib.

/** The global `Element` where the consumer has the DOM lib. */
export type DefaultElement = typeof globalThis extends { Element: { prototype: infer E } }
  ? E
  : object;

/** The element type of the library that `Context` comes from. */
export type ElementOf<Context> = [Context] extends [null | undefined]
  ? DefaultElement
  : LibraryElement<NodeOf<NonNullable<Context>>>;

/** The context itself, or the members of a list that can hold elements. */
type NodeOf<Context> = Context extends { nodeType: unknown }
  ? Context
  : Context extends { root(): ArrayLike<infer Root> }
    ? Root
    : Context extends ArrayLike<infer Member>
      ? Member extends { data: string; prev: unknown }
        ? never
        : Member
      : Context;

type LibraryElement<Context> = Context extends { rawTagName: string; attrs: object }
  ? Context
  : Context extends { firstElementChild: infer E }
    ? NonNullable<E>
    : Context extends { children: (infer Child)[] }
      ? Extract<Child, { attribs: object }>
      : Context extends { documentElement: infer E }
        ? NonNullable<E>
        : Context extends { ownerDocument: { documentElement: infer E } | null }
          ? NonNullable<E>
          : DefaultElement;

/* eslint-disable @typescript-eslint/no-empty-object-type -- the DOM lib fills them, where it is present */
declare global {
  interface HTMLElementTagNameMap {}
  interface SVGElementTagNameMap {}
}
/* eslint-enable @typescript-eslint/no-empty-object-type */

type TagNameMap = HTMLElementTagNameMap & Omit<SVGElementTagNameMap, keyof HTMLElementTagNameMap>;

/**
 * What a search finds. As with `querySelector`, a bare tag name narrows the DOM's `Element`.
 * `Extract` tells generic code that the result is still an `ElementOf<Context>`.
 */
export type Found<Context, Selector> = [Selector] extends [keyof TagNameMap]
  ? [DefaultElement, ElementOf<Context>] extends [ElementOf<Context>, DefaultElement]
    ? Extract<TagNameMap[Selector], ElementOf<Context>>
    : ElementOf<Context>
  : ElementOf<Context>;

/**
 * A selector, in a signature that applies only when the caller has named an element type. As a
 * constraint on `E` it would refuse `typeof selectAll<Document>`, which must fit every overload.
 */
export type SelectorFor<E> = [E] extends [never]
  ? never
  : [E] extends [{ readonly tagName: string }]
    ? string
    : never;
/** `NoInfer`, for TypeScript before 5.4. */
export type Named<E> = [E][E extends unknown ? 0 : never];

/**
 * A document, element, fragment or shadow root, or a list of them; not a window or a promise.
 * Without one, the global `document`.
 */
export type Context = (object & { window?: undefined; then?: undefined }) | null | undefined;

export interface ResultIterator<E = DefaultElement> extends Iterable<E> {
  /** The next element, then `null` for ever. */
  (): E | null;
  /** All that is left. */
  get(): E[];
  /** The element at `index` of what is left. */
  get(index: number): E | null;
  /** A slice of what is left. */
  get(index: number, count: number): E[];
}

/** What a custom pseudo-class gets for an argument that is a selector. */
export interface SelectorArgument<E = DefaultElement> {
  evaluate(node: E): ResultIterator<E>;
  evaluate_one(node: E): E | null;
}

/** `this` in a custom pseudo-class. */
export interface FunctionContext<E = DefaultElement> {
  node: E;
  document: E extends { ownerDocument: infer D } ? NonNullable<D> : object;
  window: E extends { ownerDocument: { defaultView: infer W } } ? W : null;
  functions: Functions<E>;
  FUNCTIONS: Functions;
  /** The 0-based position among element siblings, or among those of its type. */
  position(ofType?: boolean): number;
  /** The number of element siblings, itself included, or of those of its type. */
  last(ofType?: boolean): number;
}

export type CustomFunction<E = DefaultElement> = (
  this: FunctionContext<E>,
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- the selector decides the types
  ...args: any[]
) => unknown;

/** Custom pseudo-classes by name, and `name.raw_argument` flags. */
export type Functions<E = DefaultElement> = Record<string, CustomFunction<E> | boolean | undefined>;

/** A `Functions` record, or an instance whose methods are the pseudo-classes. */
export type FunctionSource<E = DefaultElement> = Functions<E> | object | null | undefined;

export interface Settings {
  /** How many compiled selectors the cache keeps. */
  compiler_cache_max: number;
  /** Never call the built-in `querySelector` or `querySelectorAll`. */
  emulate: boolean;
  /** Index a tree that is queried again and again. */
  auto_index: boolean;
}

export type Dialect = 'joyquery' | 'css' | 'jquery';

export interface CallSettings extends Partial<Settings> {
  dialect?: Dialect;
  /** Whether a domhandler tree is XML. Other hosts know. */
  xml?: boolean;
  /** Namespace URIs by prefix. */
  namespaces?: Readonly<Record<string, string>>;
}

export interface Options<E = DefaultElement> extends CallSettings {
  functions?: FunctionSource<E>;
}

/** The settings that a compiled selector has not settled. */
export type RunSettings = Pick<CallSettings, 'emulate' | 'auto_index' | 'xml'> | null;

export interface CompiledSelector {
  <C extends Context = undefined>(
    context?: C,
    functions?: FunctionSource<ElementOf<C>>,
    settings?: RunSettings,
  ): ResultIterator<ElementOf<C>>;
  readonly selector: string;
  all<C extends Context = undefined>(context?: C): ElementOf<C>[];
  first<C extends Context = undefined>(context?: C): ElementOf<C> | null;
  matches(element: object): boolean;
  closest<C extends object>(element: C): ElementOf<C> | null;
}

export interface IndexHandle {
  /** Reads the tree again. */
  refresh(): void;
  /** Frees the index. */
  dispose(): void;
}
