import type { Undo } from './override';

/** A DOM library's object, whose private fields have no declared types. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- each field has its own type
export type Internals = Record<PropertyKey, any>;

/** What `install` needs to know of one window and the library behind it. */
export interface Dom {
  /** An element, a document and a fragment, whose prototypes hold the methods to replace. */
  readonly samples: readonly [element: object, ...others: object[]];
  /** The keys under which this window's engine is filed. */
  readonly keys: readonly object[];
  readonly library: Library;
  /** Reaches what the prototypes do not: the cascade, frames, and methods that were bound early. */
  installHooks(installInFrame: (frame: Window) => Undo): Undo[];
}

/** The part that the replaced methods keep. Where windows share prototypes, it holds no window. */
export interface Library {
  /** What is filed under the most specific key that covers `node`. */
  lookUp<T>(node: Internals, byKey: (key: object) => T | undefined): T | undefined;
  windowOf(node: Internals): Partial<typeof globalThis> | null;
  /** The node as its tree knows it, where a method may be called on something else. */
  nodeOf(receiver: Internals): object;
  /** The library's own static `NodeList`. It may keep the array. */
  toNodeList(elements: object[]): object;
}

/** Checks the private structure behind a window. Gives `null`, or throws, if it is another. */
export type Probe = (window: Window) => Dom | null;

export const samplesOf = (document: Document): Dom['samples'] => [
  document.createElement('a'),
  document,
  document.createDocumentFragment(),
];

export function prototypesOf(object: object): object[] {
  const prototype = Object.getPrototypeOf(object) as object | null;
  return prototype === null ? [] : [prototype, ...prototypesOf(prototype)];
}

/** The key of a private field of `object`, own or inherited. */
export function symbolOf(object: object, description: string): symbol | undefined {
  return [object, ...prototypesOf(object)]
    .flatMap((owner) => Object.getOwnPropertySymbols(owner))
    .find((symbol) => symbol.description === description);
}

/** Whether `toNodeList` works, which depends on private fields. */
export function makesNodeLists({ toNodeList }: Library, element: object): boolean {
  const [full, empty] = [[element], []].map((elements) => toNodeList(elements) as NodeList);
  return full.length === 1 && full.item(0) === element && empty.length === 0;
}
