import type { Element } from './element';
import { ELEMENT_NODE, type Child } from './node';

type Visit =
  | { readonly node: Child; readonly isEnd: false }
  | { readonly node: Element; readonly isEnd: true };

/** For walks that go into templates. */
export const firstOfContent = (element: Element): Child | null =>
  (element.content ?? element).firstChild;

/** Visits `top` and all under it, each element at its start and its end. Any depth will do. */
export function* walk(
  top: Child,
  firstChildOf = (element: Element): Child | null => element.firstChild,
): Generator<Visit> {
  const open: Element[] = [];
  let node: Child | null = top;
  do {
    if (node === null) {
      const ended = open.pop()!;
      yield { node: ended, isEnd: true };
      node = ended.nextSibling;
    } else {
      yield { node, isEnd: false };
      if (node.nodeType === ELEMENT_NODE) open.push(node);
      node = node.nodeType === ELEMENT_NODE ? firstChildOf(node) : node.nextSibling;
    }
  } while (open.length > 0);
}
