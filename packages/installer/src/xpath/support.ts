import type { Realm } from '../errors';

/** What the XPath interfaces need from a DOM library. */
export interface XPathSupport {
  readonly realm: NonNullable<Realm>;
  /** The prototypes that get `evaluate`, `createExpression` and `createNSResolver`. */
  readonly documentPrototypes: readonly object[];
  /** The realm is not the library's own, so the classes that it already has must stay. */
  readonly isBorrowed?: boolean;
  isNode(value: object): boolean;
  /** Starts to watch the tree under `top`, and gives a test of whether it has changed since. */
  watch(top: Node): () => boolean;
}
