import type { Realm } from './errors';
import type { Undo } from './override';
import type { XPathSupport } from './xpath/support';

/** A DOM library's object, whose private fields have no declared types. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- each field has its own type
export type Internals = Record<PropertyKey, any>;

/** What `install` needs to know of one window and the library behind it. */
export interface Dom {
  /** The name of the library's package. */
  readonly name: string;
  /** An element and then other objects, whose prototypes hold what is replaced. */
  readonly samples: readonly [element: object, ...others: object[]];
  readonly library: Library;
  /** Reaches what the prototypes do not: the cascade, and methods that were bound early. */
  installHooks?(): Undo;
  /** Whether those hooks put joyquery behind `getComputedStyle`. */
  servesStyles(): boolean;
  readonly xpath: XPathSupport;
}

/** A selector that a library builds by pasting in a name as it is, as in `label[for="${id}"]`. */
export interface Paste {
  /** The methods and accessors that build the selector, on the prototypes that have the first. */
  readonly members: readonly PropertyKey[];
  /** The names that one call may paste. */
  namesIn(receiver: Internals, args: readonly Internals[]): unknown[] | undefined;
  selectorFor(name: string): string;
  /** Needed where the pasted text is more than one name, such as a list of classes. */
  escape?(text: string): string;
}

/** What the replaced methods hold on to. Where windows share prototypes, it must hold no window. */
export interface Library {
  /** The same object for all the nodes of one window. */
  keyOf(node: Internals): object;
  /** For a library whose nodes cannot tell their window: the key that serves every document. */
  readonly sharedKey?: object;
  readonly pastes?: readonly Paste[];
  windowOf(node: Internals): Realm;
  /** The node behind a method's `this`. happy-dom calls a form's methods on its proxy's target. */
  nodeOf(receiver: Internals): object;
  beforeQuery?(): void;
  /** The library's own static `NodeList`. It may keep the array. */
  toNodeList(elements: object[]): object;
}

export const samplesOf = (document: Document): Dom['samples'] => [
  document.createElement('input'),
  document.createElement('iframe'),
  document.createElement('frame'),
  document.createDocumentFragment(),
  document,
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
