import type { Child, Element } from './nodes';

type Visit =
  | { readonly node: Child; readonly isEnd: false }
  | { readonly node: Element; readonly isEnd: true };

/** Visits `top` and all under it, each element at its start and its end. Any depth will do. */
export function* walk(
  top: Element,
  childrenOf = (element: Element): readonly Child[] => element.children,
): Generator<Visit> {
  const open: Element[] = [];
  let node: Child | null = top;
  do {
    if (node === null) {
      const ended = open.pop()!;
      yield { node: ended, isEnd: true };
      node = ended.next;
    } else {
      yield { node, isEnd: false };
      if (node.type === 'tag') open.push(node);
      node = node.type === 'tag' ? (childrenOf(node)[0] ?? null) : node.next;
    }
  } while (open.length > 0);
}
